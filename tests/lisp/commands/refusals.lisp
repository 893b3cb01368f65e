; A form says when an earlier failure has changed what it means.

;; expect: unknown
(defun rev (x) (rev x))
;; says: Here rev is the built-in one, since your definition was not accepted.
(thm (true-listp (rev x)))
(defun rev (x) x)
;; never says: built-in one
(thm (equal (rev x) x))

;; expect: error
(include-book "books/absent")
;; says: The book "books/absent" was not included
;; expect: error
(from-the-book 1)
;; says: The book "books/absent" was not included
;; expect: falsified
(thm (equal (len (repeat x n)) (nfix n)))
;; never says: was not included
;; expect: error
(car 1 2)
