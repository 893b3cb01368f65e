; What each type expression holds.

(defconst *limit* 4)

(defdata only-limit *limit*)
(check= (list (only-limitp 4) (only-limitp 5)) '(t nil))

(defdata day (enum (append '(mon tue) '(wed))))
(check= (list (dayp 'wed) (dayp 'sun)) '(t nil))

(defdata digit (range integer (0 <= _ < (+ *limit* 6))))
(check= (list (digitp 0) (digitp 9) (digitp 10) (digitp 1/2)) '(t t nil nil))

(defdata chance (range rational (0 < _ <= 1)))
(check= (list (chancep 0) (chancep 1/2) (chancep 1)) '(nil t t))

(defdata sum `(,nat + ,nat))
(check= (list (sump '(1 + 2)) (sump '(1 - 2)) (sump '(1 + 2 3))) '(t nil nil))

(defmacro maybe (type) `(oneof nil ,type))
(defdata maybe-day (maybe day))
(check= (list (maybe-dayp nil) (maybe-dayp 'mon) (maybe-dayp t)) '(t t nil))

(defdata grid (listof (listof digit)))
(check= (list (gridp '((1 2) ())) (gridp '((1 . 2)))) '(t nil))

(defdata rota (alistof day string))
(check= (list (rotap '((mon . "a") (mon . "b"))) (rotap '(mon))) '(t nil))

(defdata digits (set digit))
(check= (list (digitsp '(1 2)) (digitsp '(2 1)) (digitsp '(1 1))) '(t nil nil))

(defdata hours (map day pos))
(check= (hoursp (mset 'tue 2 (mset 'mon 8 nil))) t)
(check= (hoursp (mset 'tue 0 nil)) nil)

(defdata point (record (x . integer) (y . integer)))
;; expect: value ((:0TAG . POINT) (:X . 1) (:Y . 2))
(point 1 2)
(check= (point-y (set-point-y 5 (point 1 2))) 5)
(check= (mset :x 3 (point 1 2)) (point 3 2))
;; expect: error
(point 1 'a)

(defdata (rose (cons nat roses)) (roses (listof rose)))
(check= (list (rosep '(1 (2) (3 (4)))) (rosep '(1 2))) '(t nil))
(check= (rosep (nth-rose 987654321)) t)

(defdata-alias weekday day)
(definec first-day (d :weekday) :day (if (weekdayp d) 'mon d))

; The same definition again changes nothing.
(defdata digits (set digit))
(defdata (rose (cons nat roses)) (roses (listof rose)))

; Custom types.
(check= (list (nth-nat 7) (nth-pos 7) (nth-neg 7) (nth-integer 7) (nth-integer 8)) '(7 8 -8 -4 4))

(definec nth-triple (n :nat) :integer (* 3 (nth-integer n)))

(defun squarep (x) (if (member-equal x '(0 1 4 9)) t nil))
(defun nth-square (n) (let ((root (mod (nfix n) 4))) (* root root)))
(defdata squares (listof square))
(check= (list (squaresp '(4 9)) (squaresp '(3))) '(t nil))

(defun is-round (x) (and (natp x) (equal (mod x 1000) 0)))
(defun thousands (n) (* 1000 (nfix n)))
(register-type round-number :predicate is-round :enumerator thousands)
;; counterexample: ((N 3000))
(property (n :round-number) (< n 2500))
(defun is-dozens (x) (and (natp x) (equal (mod x 12) 0)))
(defun dozens (n) (* 12 (nfix n)))
(register-custom-type by-the-dozen t dozens is-dozens)
;; counterexample: ((N 36))
(property (n :by-the-dozen) (< n 30))

(defdata year nat)
(defun recent-year (n) (+ 1990 (mod (nfix n) 40)))
(defdata-attach year :enumerator recent-year)
;; expect: passed
(top-level-test? (implies (yearp y) (<= 1990 y)))
