; expt. Its definition stays enabled, so the rules leave alone an exponent such as (- n 1).

(defthm expt-is-rational
  (implies (rationalp r) (rationalp (expt r i)))
  :rule-classes :type-prescription)

(defthm expt-is-not-zero
  (implies (and (acl2-numberp r) (not (equal r 0)))
           (and (acl2-numberp (expt r i)) (not (equal (expt r i) 0))))
  :rule-classes :type-prescription)

(defthm expt-is-positive
  (implies (and (rationalp r) (< 0 r)) (< 0 (expt r i)))
  :rule-classes (:type-prescription :linear))

(defthm expt-is-not-negative
  (implies (and (rationalp r) (<= 0 r)) (<= 0 (expt r i)))
  :rule-classes :type-prescription)

(defthm expt-is-an-integer
  (implies (and (integerp r) (<= 0 i)) (integerp (expt r i)))
  :rule-classes (:type-prescription :rewrite))

(defthm expt-of-one
  (equal (expt 1 i) 1))

(defthm expt-of-zero
  (equal (expt 0 i) (if (zip i) 1 0)))

(defthm expt-to-a-small-constant
  (implies (and (syntaxp (quotep i)) (posp i) (<= i 16))
           (equal (expt r i) (* r (expt r (- i 1))))))

(defthm exponents-add-for-nonneg-exponents
  (implies (and (syntaxp (not (and (quotep i) (< (cadr i) 0)))) (natp i) (natp j))
           (equal (expt r (+ i j)) (* (expt r i) (expt r j))))
  :hints (("Goal" :induct (expt r i))))

(defthm expt-of-a-successor
  (implies (and (acl2-numberp r) (not (equal r 0)) (integerp i))
           (equal (expt r (+ 1 i)) (* r (expt r i))))
  :rule-classes nil
  :hints (("Goal" :cases ((< i 0)))))

(defthm exponents-add
  (implies (and (syntaxp (not (quotep i)))
                (acl2-numberp r) (not (equal r 0)) (integerp i) (integerp j))
           (equal (expt r (+ i j)) (* (expt r i) (expt r j))))
  :hints (("Goal" :induct (expt r i))
          ("Subgoal *1/4" :use (:instance expt-of-a-successor (i (+ i j))))
          ("Subgoal *1/3" :use (:instance expt-of-a-successor (i (+ -1 i j))))))

(defthm exponents-add-after-a-constant
  (and (implies (and (syntaxp (quotep c)) (integerp c) (integerp i) (<= 0 (+ c i)) (natp j))
                (equal (expt r (+ c i j)) (* (expt r (+ c i)) (expt r j))))
       (implies (and (syntaxp (quotep c)) (integerp c) (integerp j) (<= 0 (+ c j)) (natp i))
                (equal (expt r (+ c i j)) (* (expt r i) (expt r (+ c j))))))
  :hints (("Goal" :use ((:instance exponents-add-for-nonneg-exponents (i (+ c i)))
                        (:instance exponents-add-for-nonneg-exponents (j (+ c j))))
           :in-theory (disable expt exponents-add exponents-add-for-nonneg-exponents))))

(defthm distributivity-of-expt-over-*
  (equal (expt (* a b) i) (* (expt a i) (expt b i))))

(defthm expt-minus
  (equal (expt r (- i)) (/ (expt r i))))

(defthm exponents-multiply
  (implies (and (natp i) (natp j)) (equal (expt (expt r i) j) (expt r (* i j)))))

(defthm expt-to-a-multiple
  (implies (and (syntaxp (and (quotep c) (not (quotep i)))) (posp c) (<= c 8) (natp i))
           (equal (expt r (* c i)) (* (expt r i) (expt r (* (- c 1) i)))))
  :hints (("Goal" :use (:instance exponents-add-for-nonneg-exponents (j (* (- c 1) i))))))

(defthm expt-is-at-least-one
  (implies (and (<= 1 r) (<= 0 i) (rationalp r)) (<= 1 (expt r i)))
  :rule-classes :linear
  :hints (("Goal" :induct (expt r i) :nonlinearp t)))

(defthm expt-is-at-least-the-base
  (implies (and (<= 1 r) (< 0 i) (rationalp r) (integerp i)) (<= r (expt r i)))
  :rule-classes ((:linear :trigger-terms ((expt r i))))
  :hints (("Goal" :expand (expt r i) :nonlinearp t)))

(defthm expt-outgrows-the-exponent
  (implies (and (<= 2 r) (rationalp r) (natp i)) (< i (expt r i)))
  :rule-classes ((:linear :trigger-terms ((expt r i))))
  :hints (("Goal" :induct (expt r i) :nonlinearp t)))

(defthm expt-is-increasing-for-base>1
  (implies (and (< 1 r) (rationalp r) (integerp i) (integerp j))
           (equal (< (expt r i) (expt r j)) (< i j)))
  :hints (("Goal" :use ((:instance exponents-add (j (- j i)))
                        (:instance exponents-add (i j) (j (- i j)))
                        (:instance expt-is-at-least-the-base (i (- j i)))
                        (:instance expt-is-at-least-one (i (- i j))))
           :in-theory (disable expt exponents-add exponents-add-for-nonneg-exponents)
           :nonlinearp t)))

(defthm expt-grows
  (implies (and (<= i j) (syntaxp (not (quotep i))) (<= 1 r) (rationalp r) (integerp i) (integerp j))
           (<= (expt r i) (expt r j)))
  :rule-classes ((:linear :trigger-terms ((expt r j))))
  :hints (("Goal" :cases ((equal r 1)))))

(defthm expt-grows-strictly
  (implies (and (< i j) (syntaxp (not (quotep i))) (<= 1 r) (rationalp r) (integerp i) (integerp j))
           (<= (* r (expt r i)) (expt r j)))
  :rule-classes ((:linear :trigger-terms ((expt r j))))
  :hints (("Goal" :use ((:instance expt-grows (i (+ 1 i))) (:instance expt-of-a-successor)))))
