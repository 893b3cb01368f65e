; Products and reciprocals, beyond their normal forms.

(defthm zero-is-only-zero-divisor
  (equal (equal (* x y) 0) (or (equal (fix x) 0) (equal (fix y) 0))))
(defthm equal-of-reciprocal-and-zero (equal (equal (/ x) 0) (equal (fix x) 0)))
(defthm reciprocal-positive (implies (rationalp x) (equal (< 0 (/ x)) (< 0 x))))
(defthm reciprocal-negative (implies (rationalp x) (equal (< (/ x) 0) (< x 0))))
(encapsulate ()
  (local (defthm reciprocal-is-small
           (implies (and (integerp x) (or (< 1 x) (< x -1))) (and (< -1 (/ x)) (< (/ x) 1)))
           :rule-classes nil
           :hints (("Goal" :nonlinearp t))))
  (defthm integerp-of-a-reciprocal
    (implies (integerp x)
             (equal (integerp (/ x)) (or (equal x 0) (equal x 1) (equal x -1))))
    :hints (("Goal" :use reciprocal-is-small :cases ((< 0 x))))))

(defthm parts-of-a-rational
  (implies (rationalp x) (and (equal (realpart x) x) (equal (imagpart x) 0)))
  :hints (("Goal" :use ((:instance complex-definition (y 0))
                        (:instance realpart-complex (y 0))
                        (:instance imagpart-complex (y 0)))
           :in-theory (disable realpart-complex imagpart-complex))))
