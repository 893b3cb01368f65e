; Files can include each other. This one builds on
; set-basics, which is in the next tab.
(include-book "set-basics")

(defun common (x y)
  (cond ((endp x) nil)
        ((elementp (car x) y)
         (cons (car x) (common (cdr x) y)))
        (t (common (cdr x) y))))

(common '(a b c) '(b c d))

(defthm common-is-within-both
  (and (withinp (common x y) x)
       (withinp (common x y) y)))
