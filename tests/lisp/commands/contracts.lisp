(definec double (n :nat) :nat (* 2 n))

;; expect: proved
(thm (implies (natp n) (natp (double n)))
     :hints (("Goal" :in-theory (disable double-definition-rule))))

;; expect: unknown
(thm (equal (double -1) -2))

;; expect: error
(double -1)

;; expect: falsified
;; says: output contract
(definec less-one (n :nat) :nat (- n 1))

;; expect: falsified
;; says: The call (/ 1 n) can break a contract
(definec inverse (n :nat) :rational (/ 1 n))

;; expect: falsified
;; says: no case of this match covers
(definec second-or-zero (l :nat-list) :nat
  (match l (nil 0) ((& b . &) b)))

;; expect: falsified
;; says: it needs (acl2-numberp (car l)).
(definec add-up (l :tl) :rational
  (if (endp l) 0 (+ (car l) (add-up (cdr l)))))

(defunc halve (n)
  :input-contract (and (natp n) (evenp n))
  :output-contract (and (natp (halve n)) (<= (halve n) n))
  (/ n 2))

;; expect: error
;; says: no output contract
(defunc same (x) :input-contract t x)

(definecd triple (n :nat) :nat (* 3 n))
;; expect: proved
(thm (implies (natp n) (equal (triple n) (* 3 n)))
     :hints (("Goal" :in-theory (enable triple-definition-rule))))

; Without strictness a function that may not terminate still runs, but a counterexample is fatal.
;; says: :program
(definec hail (n :pos) :nat
  :termination-strictp nil
  (cond ((= n 1) 0)
        ((evenp n) (+ 1 (hail (/ n 2))))
        (t (+ 1 (hail (+ 1 (* 3 n)))))))
(check= (hail 6) 8)

;; expect: falsified
(definec negate (n :nat) :nat :function-contract-strictp nil (- n))

; Guards.

;; expect: falsified
(defun first-of (l) (declare (xargs :guard t)) (car l))

(defun first-of (l) (declare (xargs :guard (consp l) :verify-guards nil)) (car l))
(verify-guards first-of)

;; expect: error
(first-of nil)

; Properties.

;; expect: proved
(property double-adds (a b :nat) (== (double (+ a b)) (+ (double a) (double b))))

;; expect: error
;; says: can break a contract
(property (x :all) (== (+ x 0) (+ 0 x)))

;; expect: proved
(property (x :all) :hyps (rationalp x) (== (+ x 0) x))

;; expect: passed
(property triple-is-large (n :nat) :proofs? nil (<= n (triple n)))

;; expect: proved
;; says: triple-is-large
(thm (implies (natp n) (<= n (triple n))) :hints (("Goal" :use triple-is-large)))

(modeling-start)
;; expect: passed
(property (n :nat) (<= n (double n)))
;; expect: falsified
(property (n :nat) (< n (double n)))
(modeling-admit-all)
;; expect: proved
(property (n :nat) (<= n (double n)))

; The contract follows the function's own recursion, not that of its arguments' type.
(defdata heap (oneof 'empty (list heap int heap)))
(definec meld (a b :heap) :heap
  (cond ((== a 'empty) b)
        ((== b 'empty) a)
        ((<= (second a) (second b)) (list (meld (third a) b) (second a) (first a)))
        (t (list (meld a (third b)) (second b) (first b)))))
