; Rounding, powers and divisibility, with no book included.

;; expect: proved
(thm (implies (and (natp n) (< 0 n)) (< (floor n 10) n)))

;; expect: proved
(thm (implies (natp n) (equal (+ (mod n 10) (* 10 (floor n 10))) n)))

;; expect: proved
(thm (implies (and (natp n) (posp d)) (equal (+ (mod n d) (* d (floor n d))) n)))

(defun to-bits (n) (if (zp n) nil (cons (mod n 2) (to-bits (floor n 2)))))

(defun from-bits (l) (if (endp l) 0 (+ (car l) (* 2 (from-bits (cdr l))))))

;; expect: proved
(thm (implies (natp n) (equal (from-bits (to-bits n)) n)))

(defun gcd2 (a b) (if (zp b) a (if (natp a) (gcd2 b (mod a b)) 0)))

;; expect: proved
(thm (implies (natp n) (equal (floor (floor n 2) 2) (floor n 4))))

;; expect: proved
(thm (implies (natp n) (< n (expt 2 n))))

(defun geo (n) (if (zp n) 1 (+ (expt 2 n) (geo (- n 1)))))

;; expect: proved
(thm (implies (natp n) (equal (geo n) (- (expt 2 (+ n 1)) 1))))

;; expect: proved
(thm (implies (and (integerp x) (integerp y) (oddp x) (oddp y)) (evenp (+ x y))))

;; expect: proved
(thm (implies (integerp n) (evenp (* n (+ n 1)))))

;; expect: proved
(thm (implies (and (integerp x) (oddp x)) (equal (mod (* x x) 8) 1)))

;; expect: proved
(thm (implies (and (integerp x) (oddp x)) (equal (+ 1 (* 2 (floor x 2))) x)))

;; expect: proved
(thm (implies (and (integerp x) (integerp y) (posp k))
              (equal (mod (+ (mod x k) y) k) (mod (+ x y) k))))

;; expect: proved
(thm (implies (and (natp n) (< n 26) (integerp k)) (equal (mod (- (mod (+ n k) 26) k) 26) n)))

(defun ev (n) (if (zp n) t (not (ev (- n 1)))))

;; expect: proved
(thm (implies (natp n) (equal (ev n) (evenp n))))

;; expect: proved
(thm (implies (natp n) (equal (ev n) (equal (mod n 2) 0))))

;; expect: proved
(thm (implies (and (rationalp x) (rationalp y)) (equal (abs (* x y)) (* (abs x) (abs y)))))

;; expect: proved
(thm (implies (and (natp a) (natp b) (<= a b))
              (and (<= a (floor (+ a b) 2)) (<= (floor (+ a b) 2) b))))

;; expect: proved
(thm (implies (and (natp a) (natp b) (<= a b) (posp d)) (<= (floor a d) (floor b d))))

;; expect: proved
(thm (implies (natp n) (integerp (/ (- (expt 4 n) 1) 3))))

;; expect: proved
(thm (implies (and (natp a) (posp b)) (equal (rem a b) (mod a b))))

;; expect: proved
(thm (implies (and (natp a) (posp b)) (<= a (* b (ceiling a b)))))

;; expect: falsified
(thm (implies (rationalp n) (evenp (* n (+ n 1)))))

;; expect: falsified
(thm (implies (integerp x) (< (mod (* x x) 8) 4)))

;; expect: falsified
(thm (implies (and (integerp x) (integerp k)) (equal (floor (+ x k) k) (+ 1 (floor x k)))))

;; expect: falsified
(thm (implies (rationalp y) (equal (mod (* y (mod x 2)) 2) (mod (* y x) 2))))

;; expect: value 118459
(integer-length (expt 3 74739))

;; expect: timeout
(expt 2 (expt 2 40))

; A sum of known multiples is a multiple.
(thm (implies (and (natp a) (natp b) (natp g) (equal (mod (- a b) g) 0) (equal (mod b g) 0))
              (equal (mod a g) 0)))
(thm (implies (and (integerp (/ y x)) (integerp z)) (integerp (* y z (/ x)))))
(thm (implies (and (rationalp x) (integerp (* 1/2 x))) (integerp x)))
;; expect: falsified
(thm (implies (integerp (* 1/2 x)) (integerp x)))
;; expect: falsified
(thm (implies (and (integerp (/ y x)) (rationalp z)) (integerp (* y z (/ x)))))
;; expect: falsified
(thm (implies (and (natp a) (natp b) (equal (mod (- (* 2 a) b) 4) 0) (equal (mod b 4) 0))
              (equal (mod a 4) 0)))

(thm (implies (and (integerp a) (< 1 a)) (not (integerp (/ a)))))
(thm (implies (and (rationalp x) (< 0 x) (< x n) (integerp n)) (equal (mod (- x) n) (- n x))))
(thm (and (natp (logand n 255)) (< (logand n 255) 256)))
(thm (implies (and (natp a) (natp b)) (natp (logior a b))))

; Powers grow with their exponents.
(thm (implies (and (natp i) (natp j) (< i j) (< a (expt 2 i)) (< b (expt 2 j)))
              (< (+ a b) (* 2 (expt 2 j)))))

; Euclid's algorithm gives a common divisor.
(definec euclid (a b :nat) :nat (if (zp b) a (euclid b (mod a b))))
(property (a b :pos) (and (= 0 (mod a (euclid a b))) (= 0 (mod b (euclid a b)))))

; A denominator is not zero if its two parts differ.
(definec series (r :rational n :nat) :rational
  (if (zp n) 0 (+ (expt r (- n 1)) (series r (- n 1)))))
(property (r :rational n :nat)
  :h (!= r 1)
  (= (series r n) (/ (- (expt r n) 1) (- r 1))))

(thm (implies (rationalp x) (equal (integerp (- x 1/2)) (integerp (+ x 1/2)))))
(thm (implies (and (natp x) (natp y)) (<= 0 (rem x y))) :hints (("Goal" :in-theory (disable rem))))
