; What termination proofs need to know about sizes.

(defthm natp-of-acl2-count (natp (acl2-count x)) :rule-classes :type-prescription)

(defthm acl2-count-of-car-weak (<= (acl2-count (car x)) (acl2-count x)) :rule-classes :linear)
(defthm acl2-count-of-cdr-weak (<= (acl2-count (cdr x)) (acl2-count x)) :rule-classes :linear)
(defthm acl2-count-of-car
  (implies (consp x) (< (acl2-count (car x)) (acl2-count x)))
  :rule-classes :linear)
(defthm acl2-count-of-cdr
  (implies (consp x) (< (acl2-count (cdr x)) (acl2-count x)))
  :rule-classes :linear)
(defthm acl2-count-of-consp-positive
  (implies (consp x) (posp (acl2-count x)))
  :rule-classes :type-prescription)

(defthm posp-of-len-when-consp (implies (consp x) (posp (len x))) :rule-classes :type-prescription)
(defthm len-of-cdr-linear
  (implies (consp x) (equal (len (cdr x)) (+ -1 (len x))))
  :rule-classes ((:linear :trigger-terms ((len (cdr x))))))
(defthm len-of-cdr-weak (<= (len (cdr x)) (len x)) :rule-classes :linear)
(defthm equal-len-0 (equal (equal (len x) 0) (not (consp x))))
(defthm len-positive (equal (< 0 (len x)) (consp x)))
