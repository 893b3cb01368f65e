; Looking up in association lists, and building them.

(defthm alistp-is-a-true-list
  (implies (alistp x) (true-listp x))
  :rule-classes :compound-recognizer)

(defthm symbol-alistp-is-an-alist
  (implies (symbol-alistp x) (and (alistp x) (eqlable-alistp x)))
  :rule-classes :forward-chaining)

(defthm eqlable-alistp-is-an-alist
  (implies (eqlable-alistp x) (alistp x))
  :rule-classes :forward-chaining)

(defthm assoc-equal-finds-a-pair
  (implies (alistp alist) (or (consp (assoc-equal key alist)) (null (assoc-equal key alist))))
  :rule-classes :type-prescription)

(defthm car-of-assoc-equal
  (implies (assoc-equal key alist) (equal (car (assoc-equal key alist)) key)))

(defthm assoc-equal-of-append
  (implies (or key (alistp x))
           (equal (assoc-equal key (append x y)) (or (assoc-equal key x) (assoc-equal key y)))))

(defthm assoc-equal-of-put-assoc-equal
  (equal (assoc-equal a (put-assoc-equal b value alist))
         (if (equal a b) (cons b value) (assoc-equal a alist))))

(defthm assoc-equal-of-remove-assoc-equal
  (equal (assoc-equal a (remove-assoc-equal b alist))
         (if (equal a b) nil (assoc-equal a alist))))

(defthm alistp-of-append
  (implies (alistp x) (equal (alistp (append x y)) (alistp y))))

(defthm alistp-of-put-assoc-equal
  (implies (alistp alist) (alistp (put-assoc-equal key value alist))))

(defthm alistp-of-remove-assoc-equal
  (implies (alistp alist) (alistp (remove-assoc-equal key alist))))

(defthm alistp-of-remove1-assoc-equal
  (implies (alistp alist) (alistp (remove1-assoc-equal key alist))))

(defthm alistp-of-pairlis$
  (alistp (pairlis$ x y)))

(defthm len-of-strip-cars
  (equal (len (strip-cars x)) (len x)))

(defthm len-of-strip-cdrs
  (equal (len (strip-cdrs x)) (len x)))

(defthm len-of-pairlis$
  (equal (len (pairlis$ x y)) (len x)))

(defthm strip-cars-of-pairlis$
  (equal (strip-cars (pairlis$ x y)) (true-list-fix x)))

(defthm acl2-count-of-assoc-equal
  (<= (acl2-count (assoc-equal key alist)) (acl2-count alist))
  :rule-classes :linear)
