; Arithmetic needs no book, no hint and no lemma.
;; switches: --no-lemma-discovery

(thm (equal (* (+ a b) (+ a b)) (+ (* a a) (* 2 a b) (* b b))))
(thm (implies (and (integerp x) (integerp y) (< x y)) (<= (+ 1 x) y)))
(thm (implies (and (integerp x) (integerp y)) (not (equal (* 2 x) (+ 1 (* 2 y))))))
(thm (implies (and (rationalp x) (rationalp y)) (<= (* 2 x y) (+ (* x x) (* y y)))))
(thm (implies (and (rationalp a) (rationalp b) (rationalp c) (< a b) (< 0 c)) (< (* a c) (* b c))))
(thm (implies (and (rationalp a) (rationalp b) (< 0 a) (< a b)) (< (/ b) (/ a))))
(thm (implies (and (rationalp x) (< 0 x)) (<= 2 (+ x (/ x)))))
(thm (implies (and (rationalp a) (rationalp b) (not (equal b 0))) (equal (* b (/ a b)) a)))
(thm (implies (and (rationalp a) (rationalp b) (< 0 a) (< 0 b))
              (equal (+ (/ a (+ a b)) (/ b (+ a b))) 1)))
(thm (implies (and (natp a) (natp b) (natp c) (<= a b)) (<= (* a a c) (* b b c))))
(thm (implies (and (rationalp x) (rationalp y) (rationalp z) (not (equal z 0)) (equal (* x z) (* y z)))
              (equal x y)))
(thm (implies (and (acl2-numberp x) (acl2-numberp y) (acl2-numberp z) (not (equal z 0)) (equal (* x z) (* y z)))
              (equal x y)))
(thm (implies (and (rationalp x) (rationalp y)) (<= (abs (+ x y)) (+ (abs x) (abs y)))))
(thm (implies (and (rationalp x) (rationalp y)) (equal (abs (* x y)) (* (abs x) (abs y)))))
(thm (implies (and (acl2-numberp y) (equal (* x y) 1)) (equal y (/ x))))
(thm (implies (natp n) (<= n (* n n))))
(thm (implies (integerp n) (<= n (* n n))))
(thm (implies (natp n) (evenp (* n (+ n 1)))))
(thm (implies (natp n) (< n (expt 2 n))))
(defun fact (n) (if (zp n) 1 (* n (fact (- n 1)))))
(thm (implies (and (natp n) (<= 4 n)) (< (expt 2 n) (fact n))))
(thm (implies (natp n) (<= n (fact n))))
(defun sq (n) (if (zp n) 0 (+ (* n n) (sq (- n 1)))))
(thm (implies (natp n) (equal (sq n) (/ (* n (+ n 1) (+ 1 (* 2 n))) 6))))
(defun h (n) (if (zp n) 0 (+ (/ (* n (+ n 1))) (h (- n 1)))))
(thm (implies (natp n) (equal (h n) (/ n (+ n 1)))))
(thm (implies (and (natp n) (rationalp x) (< -1 x)) (<= (+ 1 (* n x)) (expt (+ 1 x) n))))
(thm (implies (and (rationalp a) (rationalp b) (rationalp c))
              (<= (+ (* a b) (* b c) (* a c)) (+ (* a a) (* b b) (* c c)))))
(thm (implies (and (natp a) (posp b)) (equal (+ (* b (floor a b)) (mod a b)) a)))
(thm (implies (and (natp a) (natp b) (equal (* a b) 1)) (equal a 1)))
(thm (implies (and (rationalp a) (rationalp b) (< 0 b)) (equal (< (/ a b) 1) (< a b))))
(defun fib (n) (if (zp n) 0 (if (equal n 1) 1 (+ (fib (- n 1)) (fib (- n 2))))))
(thm (implies (posp n) (equal (- (* (fib (+ n 1)) (fib (- n 1))) (* (fib n) (fib n))) (expt -1 n))))
(defun fact-acc (n a) (if (zp n) a (fact-acc (- n 1) (* n a))))
(thm (implies (natp a) (equal (fact-acc n a) (* a (fact n)))))
(thm (implies (and (rationalp x) (rationalp y) (<= 0 x) (<= 0 y) (equal (* x x) (* y y)))
              (equal x y)))
(thm (implies (and (rationalp x) (rationalp y)) (equal (- (max x y) (min x y)) (abs (- x y)))))

; Each of these is a step away from a theorem above. The prover alone must refuse them.
(acl2s-defaults :set testing-enabled nil)

;; expect: unknown
(thm (<= 0 (* x x)))
;; expect: unknown
(thm (implies (and (rationalp x) (rationalp y) (< x y)) (<= (+ 1 x) y)))
;; expect: unknown
(thm (implies (and (rationalp a) (rationalp b)) (equal (* b (/ a b)) a)))
;; expect: unknown
(thm (implies (and (rationalp z) (not (equal z 0)) (equal (* x z) (* y z))) (equal x y)))
;; expect: unknown
(thm (implies (and (rationalp a) (rationalp b) (< a b)) (< (/ b) (/ a))))
;; expect: unknown
(thm (implies (and (<= x y) (<= y x)) (equal x y)))
;; expect: unknown
(thm (equal (+ x 0) x))
