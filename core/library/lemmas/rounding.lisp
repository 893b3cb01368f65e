; floor and mod, known by their bounds, from which linear arithmetic does the rest.

(defthm numerator-of-an-integer
  (implies (integerp x) (equal (numerator x) x))
  :hints (("Goal" :use rational-implies2 :in-theory (disable rational-implies2))))

(defthm denominator-is-one
  (equal (equal (denominator x) 1) (or (integerp x) (not (rationalp x)))))

(encapsulate ()
  (local (defthm quotient-bounds
           (implies (and (natp i) (posp j))
                    (and (<= (* j (nonnegative-integer-quotient i j)) i)
                         (< i (+ j (* j (nonnegative-integer-quotient i j))))))
           :rule-classes nil))

  (local (defthm scaling-keeps-order
           (implies (and (rationalp a) (rationalp b) (rationalp c) (< 0 c))
                    (iff (< (* c a) (* c b)) (< a b)))
           :rule-classes nil
           :hints (("Goal" :nonlinearp t))))

  (local (defthm quotient-is-near
           (implies (and (rationalp r) (natp n) (posp d) (equal n (* d r)))
                    (and (<= (nonnegative-integer-quotient n d) r)
                         (< r (+ 1 (nonnegative-integer-quotient n d)))))
           :rule-classes nil
           :hints (("Goal" :use ((:instance quotient-bounds (i n) (j d))
                                 (:instance scaling-keeps-order
                                            (c d) (a r) (b (nonnegative-integer-quotient n d)))
                                 (:instance scaling-keeps-order
                                            (c d) (a r)
                                            (b (+ 1 (nonnegative-integer-quotient n d)))))))))

  (local (defthm clearing-a-denominator
           (implies (and (equal (* (/ d) n) r) (posp d) (integerp n)) (equal n (* d r)))
           :rule-classes nil))

  (local (defthm numerator-is-a-multiple
           (implies (rationalp r) (equal (numerator r) (* (denominator r) r)))
           :rule-classes nil
           :hints (("Goal" :use (:instance clearing-a-denominator
                                            (n (numerator r)) (d (denominator r)))))))

  (local (defthm only-integers-cancel
           (implies (and (integerp n) (rationalp r) (not (integerp r)) (<= (+ r n) 0))
                    (< (+ r n) 0))
           :hints (("Goal" :cases ((equal r (- n)))))))

  (local (defthm floor-by-one
           (implies (rationalp r) (and (<= (floor r 1) r) (< r (+ 1 (floor r 1)))))
           :rule-classes nil
           :hints (("Goal" :use (numerator-is-a-multiple
                                 (:instance quotient-is-near (n (numerator r)) (d (denominator r)))
                                 (:instance quotient-is-near
                                            (r (- r)) (n (- (numerator r))) (d (denominator r))))))))

  (defthm floor-is-an-integer
    (integerp (floor x y))
    :rule-classes :type-prescription)

  (defthm floor-by-zero
    (equal (floor x 0) 0))

  (local (defthm floor-depends-on-the-quotient
           (equal (floor x y) (floor (/ x y) 1))
           :rule-classes nil))

  (local (in-theory (disable floor)))

  (defthm floor-is-near-the-quotient
    (implies (rationalp (/ x y)) (and (<= (floor x y) (/ x y)) (< (/ x y) (+ 1 (floor x y)))))
    :rule-classes nil
    :hints (("Goal" :use (floor-depends-on-the-quotient (:instance floor-by-one (r (/ x y)))))))

  (defthm floor-by-a-positive
    (implies (and (< 0 y) (rationalp x) (rationalp y))
             (and (<= (* y (floor x y)) x) (< x (+ y (* y (floor x y))))))
    :rule-classes ((:linear :trigger-terms ((floor x y))))
    :hints (("Goal" :use (floor-is-near-the-quotient
                          (:instance scaling-keeps-order (c y) (a (/ x y)) (b (floor x y)))
                          (:instance scaling-keeps-order (c y) (a (/ x y)) (b (+ 1 (floor x y))))))))

  (defthm floor-by-a-negative
    (implies (and (< y 0) (rationalp x) (rationalp y))
             (and (<= x (* y (floor x y))) (< (+ y (* y (floor x y))) x)))
    :rule-classes ((:linear :trigger-terms ((floor x y))))
    :hints (("Goal" :use (floor-is-near-the-quotient
                          (:instance scaling-keeps-order (c (- y)) (a (/ x y)) (b (floor x y)))
                          (:instance scaling-keeps-order
                                     (c (- y)) (a (/ x y)) (b (+ 1 (floor x y))))))))

  (defthm floor-is-below
    (implies (and (rationalp x) (rationalp y) (< 0 y) (integerp n))
             (iff (< (floor x y) n) (< x (* n y))))
    :rule-classes nil
    :hints (("Goal" :use (floor-is-near-the-quotient
                          (:instance scaling-keeps-order (c y) (a (/ x y)) (b n)))))))

(in-theory (disable floor))

(defthm floor-of-a-multiple
  (implies (integerp (/ x y)) (equal (floor x y) (/ x y)))
  :rule-classes ((:rewrite :backchain-limit-lst 1))
  :hints (("Goal" :use floor-is-near-the-quotient)))

(defthm floor-of-non-negatives
  (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 0 y)) (natp (floor x y)))
  :rule-classes (:type-prescription
                 (:linear :corollary (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 0 y))
                                              (<= 0 (floor x y)))))
  :hints (("Goal" :use (:instance floor-is-below (n 0)))))

(defthm floor-of-a-negative
  (implies (and (< x 0) (< 0 y) (rationalp x) (rationalp y)) (< (floor x y) 0))
  :rule-classes :linear
  :hints (("Goal" :use (:instance floor-is-below (n 0)))))

(defthm floor-is-positive
  (implies (and (<= y x) (< 0 y) (rationalp x) (rationalp y)) (< 0 (floor x y)))
  :rule-classes :linear
  :hints (("Goal" :use (:instance floor-is-below (n 1)))))

(defthm floor-of-a-smaller
  (implies (and (< x y) (<= 0 x) (rationalp x) (rationalp y)) (equal (floor x y) 0))
  :hints (("Goal" :use (:instance floor-is-below (n 1)))))

(defthm floor-just-below-zero
  (implies (and (< x 0) (<= (- y) x) (rationalp x) (rationalp y)) (equal (floor x y) -1))
  :hints (("Goal" :use (:instance floor-is-below (n -1)))))

(defthm floor-just-above-one
  (implies (and (<= y x) (< x (* 2 y)) (rationalp x) (rationalp y)) (equal (floor x y) 1))
  :hints (("Goal" :use (:instance floor-is-below (n 2)))))

(defthm floor-is-at-most-the-dividend
  (implies (and (<= 0 x) (<= 1 y) (rationalp x) (rationalp y)) (<= (floor x y) x))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :nonlinearp t)))

(defthm floor-is-below-the-dividend
  (implies (and (< 0 x) (< 1 y) (rationalp x) (rationalp y)) (< (floor x y) x))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :nonlinearp t :cases ((equal (floor x y) 0)))))

(defthm mod-is-an-integer
  (implies (and (integerp x) (integerp y)) (integerp (mod x y)))
  :rule-classes (:type-prescription :rewrite))

(defthm mod-is-rational
  (implies (and (rationalp x) (rationalp y)) (rationalp (mod x y)))
  :rule-classes (:type-prescription :rewrite))

(defthm mod-by-a-positive
  (implies (and (< 0 y) (rationalp x) (rationalp y)) (and (<= 0 (mod x y)) (< (mod x y) y)))
  :rule-classes ((:linear :trigger-terms ((mod x y)))))

(defthm mod-by-a-negative
  (implies (and (< y 0) (rationalp x) (rationalp y)) (and (<= (mod x y) 0) (< y (mod x y))))
  :rule-classes ((:linear :trigger-terms ((mod x y)))))

(defthm mod-by-a-positive-integer
  (implies (and (integerp x) (posp y)) (natp (mod x y)))
  :rule-classes :type-prescription)

(defthm mod-of-naturals
  (implies (and (natp x) (natp y)) (natp (mod x y)))
  :rule-classes :type-prescription
  :hints (("Goal" :cases ((equal y 0)))))

(defthm mod-is-at-most-the-dividend
  (implies (and (<= 0 x) (<= 0 y) (rationalp x) (rationalp y)) (<= (mod x y) x))
  :rule-classes ((:linear :trigger-terms ((mod x y)))))

(defthm mod-is-what-floor-leaves
  (implies (and (rationalp x) (rationalp y))
           (and (<= (mod x y) (- x (* y (floor x y)))) (<= (- x (* y (floor x y))) (mod x y))))
  :rule-classes ((:linear :trigger-terms ((mod x y)))))

(defthm mod-by-zero
  (equal (mod x 0) (fix x)))

(defthm mod-of-a-smaller
  (implies (and (< x y) (<= 0 x) (rationalp x) (rationalp y)) (equal (mod x y) x)))

(defthm mod-just-below-zero
  (implies (and (< x 0) (<= (- y) x) (rationalp x) (rationalp y)) (equal (mod x y) (+ x y))))

(defthm mod-just-above-the-divisor
  (implies (and (<= y x) (< x (* 2 y)) (rationalp x) (rationalp y)) (equal (mod x y) (- x y))))

(defthm mod-of-a-multiple
  (implies (and (integerp (/ x y)) (acl2-numberp y) (not (equal y 0))) (equal (mod x y) 0))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(defthm quotient-without-remainder
  (implies (and (equal (mod x y) 0) (acl2-numberp y)) (integerp (* x (/ y))))
  :rule-classes ((:rewrite :backchain-limit-lst 0))
  :hints (("Goal" :cases ((equal y 0)))))

(defthm fraction-without-remainder
  (implies (and (syntaxp (quotep c)) (equal y (/ c)) (equal (mod x y) 0)) (integerp (* c x)))
  :rule-classes ((:rewrite :backchain-limit-lst 1))
  :hints (("Goal" :use quotient-without-remainder)))

(defthm floor-of-a-non-multiple
  (implies (and (not (integerp (/ x y))) (< 0 y) (rationalp x) (rationalp y))
           (< (* y (floor x y)) x))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :use quotient-without-remainder)))

(defthm floor-mod-elim
  (implies (acl2-numberp x) (equal (+ (mod x y) (* y (floor x y))) x))
  :rule-classes nil)

(defthm truncate-of-non-negatives
  (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 0 y)) (equal (truncate x y) (floor x y))))

(defthm rem-of-non-negatives
  (implies (and (rationalp x) (<= 0 x) (rationalp y) (<= 0 y)) (equal (rem x y) (mod x y))))

(in-theory (disable mod))
