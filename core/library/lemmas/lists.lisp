; Lists as sequences. Where ACL2's books have the same lemma, it has their name, for hints.

(defthm true-list-fix-when-true-listp (implies (true-listp x) (equal (true-list-fix x) x)))
(defthm consp-of-true-list-fix (equal (consp (true-list-fix x)) (consp x)))
(defthm len-of-true-list-fix (equal (len (true-list-fix x)) (len x)))

(defthm true-listp-append
  (implies (true-listp y) (true-listp (append x y)))
  :rule-classes :type-prescription)
(defthm true-listp-of-append (equal (true-listp (append x y)) (true-listp y)))
(defthm consp-of-append (equal (consp (append x y)) (or (consp x) (consp y))))
(defthm append-under-iff (iff (append x y) (or (consp x) y)))
(defthm associativity-of-append (equal (append (append x y) z) (append x (append y z))))
(defthm append-of-nil (equal (append x nil) (true-list-fix x)))
(defthm append-to-nil (implies (true-listp x) (equal (append x nil) x)))
(defthm append-of-true-list-fix (equal (append (true-list-fix x) y) (append x y)))
(defthm true-list-fix-of-append
  (equal (true-list-fix (append x y)) (append x (true-list-fix y))))
(defthm len-of-append (equal (len (append x y)) (+ (len x) (len y))))
(defthm car-of-append (equal (car (append x y)) (if (consp x) (car x) (car y))))
(defthm equal-when-append-same (equal (equal (append x y) (append x z)) (equal y z)))

(defthm true-listp-of-rev (true-listp (rev x)) :rule-classes :type-prescription)
(defthm consp-of-rev (equal (consp (rev x)) (consp x)))
(defthm rev-under-iff (iff (rev x) (consp x)))
(defthm len-of-rev (equal (len (rev x)) (len x)))
(defthm rev-of-append (equal (rev (append x y)) (append (rev y) (rev x))))
(defthm rev-of-rev (equal (rev (rev x)) (true-list-fix x)))
(defthm revappend-removal (equal (revappend x y) (append (rev x) y)))

(defthm true-listp-nthcdr-type-prescription
  (implies (true-listp x) (true-listp (nthcdr n x)))
  :rule-classes :type-prescription)
(defthm nthcdr-of-nil (equal (nthcdr n nil) nil))
(defthm len-of-nthcdr (equal (len (nthcdr n x)) (nfix (- (len x) (nfix n)))))
(defthm len-of-take (equal (len (take n x)) (nfix n)))
(defthm len-of-repeat (equal (len (repeat n x)) (nfix n)))

(defthm nth-0-cons (equal (nth 0 (cons a x)) a))
(defthm nth-add1 (implies (natp n) (equal (nth (+ 1 n) (cons a x)) (nth n x))))
(defthm nth-of-nil (equal (nth n nil) nil))
(defthm nth-when-too-large (implies (<= (len x) (nfix n)) (equal (nth n x) nil)))
(defthm true-listp-update-nth
  (implies (true-listp x) (true-listp (update-nth n a x)))
  :rule-classes :type-prescription)
(defthm len-update-nth
  (equal (len (update-nth n a x)) (max (+ 1 (nfix n)) (len x)))
  :hints (("Goal" :induct (update-nth n a x))))
(encapsulate ()
  (local (defun both-indices (m n x)
           (if (or (zp m) (zp n)) x (both-indices (- m 1) (- n 1) (cdr x)))))
  (defthm nth-update-nth
    (equal (nth m (update-nth n a x)) (if (equal (nfix m) (nfix n)) a (nth m x)))
    :hints (("Goal" :induct (both-indices m n x)))))

(defthm len-of-evens
  (<= (len (evens x)) (len x))
  :rule-classes :linear
  :hints (("Goal" :induct (evens x))))
(defthm len-of-evens-strict
  (implies (consp (cdr x)) (< (len (evens x)) (len x)))
  :rule-classes :linear)

(defthm member-of-append
  (iff (member-equal a (append x y)) (or (member-equal a x) (member-equal a y))))
(defthm member-of-rev (iff (member-equal a (rev x)) (member-equal a x)))
(defthm member-of-true-list-fix (iff (member-equal a (true-list-fix x)) (member-equal a x)))
(defthm subsetp-of-true-list-fix
  (and (equal (subsetp-equal (true-list-fix x) y) (subsetp-equal x y))
       (equal (subsetp-equal x (true-list-fix y)) (subsetp-equal x y))))
(defthm subsetp-of-cons-right (implies (subsetp-equal x y) (subsetp-equal x (cons a y))))
(defthm subsetp-refl (subsetp-equal x x))
(defthm subsetp-member
  (implies (and (subsetp-equal x y) (member-equal a x)) (member-equal a y)))
(defthm subsetp-trans
  (implies (and (subsetp-equal x y) (subsetp-equal y z)) (subsetp-equal x z)))
(defthm subsetp-of-append
  (equal (subsetp-equal (append x y) z) (and (subsetp-equal x z) (subsetp-equal y z))))
(defthm len-of-remove1-equal
  (equal (len (remove1-equal a x)) (if (member-equal a x) (+ -1 (len x)) (len x))))
(defthm len-of-remove-equal (<= (len (remove-equal a x)) (len x)) :rule-classes :linear)
