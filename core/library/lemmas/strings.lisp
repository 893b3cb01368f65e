; Strings, by way of their lists of characters.

(defthm character-listp-of-append
  (implies (character-listp x) (equal (character-listp (append x y)) (character-listp y))))

(defthm character-listp-of-revappend
  (implies (and (character-listp x) (character-listp y)) (character-listp (revappend x y))))

(defthm character-listp-of-rev
  (implies (character-listp x) (character-listp (rev x))))

(defthm character-listp-of-cdr
  (implies (character-listp x) (character-listp (cdr x))))

(defthm character-listp-of-nthcdr
  (implies (character-listp x) (character-listp (nthcdr n x))))

(defthm character-listp-of-take
  (implies (and (character-listp x) (<= n (len x))) (character-listp (take n x))))

(defthm character-listp-of-string-upcase1
  (character-listp (string-upcase1 x)))

(defthm character-listp-of-string-downcase1
  (character-listp (string-downcase1 x)))

(defthm len-of-string-upcase1
  (equal (len (string-upcase1 x)) (len x)))

(defthm len-of-string-downcase1
  (equal (len (string-downcase1 x)) (len x)))

(defthm characterp-of-nth
  (implies (and (character-listp x) (<= 0 n) (< n (len x))) (characterp (nth n x))))

(defthm standard-char-listp-is-of-characters
  (implies (standard-char-listp x) (character-listp x))
  :rule-classes :forward-chaining)

(defthm equal-of-character-lists-of-strings
  (implies (and (stringp x) (stringp y))
           (equal (equal (coerce x 'list) (coerce y 'list)) (equal x y)))
  :hints (("Goal" :use (coerce-inverse-2 (:instance coerce-inverse-2 (x y)))
           :in-theory (disable coerce-inverse-2))))

(defthm only-the-empty-string-has-no-characters
  (implies (stringp x) (iff (coerce x 'list) (not (equal x ""))))
  :hints (("Goal" :use coerce-inverse-2 :in-theory (disable coerce-inverse-2))))

(defthm equal-of-string-made-of-characters
  (implies (character-listp x)
           (equal (equal (coerce x 'string) y) (and (stringp y) (equal x (coerce y 'list))))))
