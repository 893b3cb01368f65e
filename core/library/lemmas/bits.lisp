; The bitwise operations, known by their signs, bounds and units.

(defthm logand-is-an-integer (integerp (logand i j)) :rule-classes :type-prescription)

(defthm commutativity-of-logand (equal (logand i j) (logand j i)))

(defthm logand-with-zero (equal (logand 0 i) 0))
(defthm logand-with-all-ones (equal (logand -1 i) (ifix i)))
(defthm logand-with-itself (equal (logand i i) (ifix i)))

(defthm logand-is-negative
  (equal (< (logand i j) 0) (and (< (ifix i) 0) (< (ifix j) 0))))

(defthm logand-with-a-natural
  (implies (natp i) (and (<= 0 (logand i j)) (<= (logand i j) i)))
  :rule-classes ((:linear :trigger-terms ((logand i j) (logand j i)))
                 (:type-prescription :corollary (implies (natp i) (natp (logand i j))))
                 (:type-prescription :corollary (implies (natp i) (natp (logand j i))))))

(defthm logand-of-negatives
  (implies (and (integerp i) (integerp j) (< i 0) (< j 0)) (< (logand i j) 0))
  :rule-classes :linear)

; Against a constant mask, the definition would split on every bit.
(in-theory (disable binary-logand))
