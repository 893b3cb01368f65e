; Counterexamples that sampling alone does not hit, each shrunk.

; Equations and narrow ranges.
;; counterexample: ((X 417) (Y -86))
(thm (implies (and (integerp x) (integerp y) (equal (+ x y) 331)) (not (equal (- x y) 503))))
;; counterexample: ((N 90009))
(thm (implies (and (natp n) (< 90000 n)) (not (equal (mod n 73) 0))))
;; counterexample: ((N 5000))
(thm (implies (and (natp n) (equal (mod n 83) 20)) (not (equal (mod n 89) 16))))
;; counterexample: ((X 5/7))
(thm (implies (rationalp x) (not (equal (* 7 x) 5))))

; A constant in the code.
(definec strip (l :nat-list) :nat-list
  (cond ((endp l) nil) ((equal (car l) 48879) (strip (cdr l))) (t (cons (car l) (strip (cdr l))))))
;; counterexample: ((L '(48879)))
(property (l :nat-list) (equal (strip l) l))

; Hypotheses that only the file's own predicates describe.
(defun risingp (l)
  (or (endp (cdr l)) (and (< (car l) (cadr l)) (risingp (cdr l)))))
;; counterexample: ((L '(0 1 2 3 4 5 6 7 8 9 10 11)))
(thm (implies (and (nat-listp l) (risingp l)) (< (len l) 12)))

(defun search-treep (x low high)
  (or (null x)
      (and (true-listp x) (equal (len x) 3) (integerp (second x))
           (< low (second x)) (< (second x) high)
           (search-treep (first x) low (second x))
           (search-treep (third x) (second x) high))))
(defun height (x) (if (atom x) 0 (+ 1 (max (height (first x)) (height (third x))))))
;; expect: falsified
(thm (implies (search-treep x 0 1000) (< (height x) 5)))

; Saying that y is nil would be no repair.
;; counterexample: ((X '(0)) (Y '(NIL)))
;; never says: With the hypothes
(thm (implies (and (true-listp x) (true-listp y)) (equal (append x y) (append y x))))

; A variable is drawn from the intersection of its types.
(defdata low (range integer (_ <= 5000)))
(defdata high (range integer (4990 <= _)))
;; says: x : (range integer (4990 <= _ <= 5000))
;; says: 11 of them unique
(top-level-test? (implies (and (lowp x) (highp x)) (posp x)))

; Limits on a length, the simplest ratio, and the letters of a string.
;; expect: falsified
(thm (implies (nat-listp l) (< (len l) 300)))
;; counterexample: ((X 1/2))
(property (x :rational) (<= x (* x x)))
;; counterexample: ((S "aaaa@"))
(thm (implies (and (stringp s) (< 4 (length s))) (not (equal (char s 4) #\@))))
