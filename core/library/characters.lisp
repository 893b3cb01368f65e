; Characters, by their codes.

(defun char< (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (< (char-code x) (char-code y)))

(defun char> (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (> (char-code x) (char-code y)))

(defun char<= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (<= (char-code x) (char-code y)))

(defun char>= (x y)
  (declare (xargs :guard (and (characterp x) (characterp y))))
  (>= (char-code x) (char-code y)))

(defun standard-char-p (x)
  (declare (xargs :guard (characterp x)))
  (or (equal x #\Newline) (and (<= 32 (char-code x)) (<= (char-code x) 126))))

(defun standard-char-listp (l)
  (declare (xargs :guard t))
  (if (consp l)
      (and (characterp (car l)) (standard-char-p (car l)) (standard-char-listp (cdr l)))
    (equal l nil)))

(defun upper-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (char<= #\A x) (char<= x #\Z)))

(defun lower-case-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (and (char<= #\a x) (char<= x #\z)))

(defun alpha-char-p (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (or (lower-case-p x) (upper-case-p x)))

(defun char-upcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (code-char (if (lower-case-p x) (- (char-code x) 32) (char-code x))))

(defun char-downcase (x)
  (declare (xargs :guard (and (characterp x) (standard-char-p x))))
  (code-char (if (upper-case-p x) (+ (char-code x) 32) (char-code x))))

(defun char-equal (x y)
  (declare (xargs :guard (and (characterp x) (standard-char-p x) (characterp y) (standard-char-p y))))
  (equal (char-downcase x) (char-downcase y)))

(defun our-digit-char-p (ch radix)
  (declare (xargs :guard (and (characterp ch) (integerp radix) (<= 2 radix) (<= radix 36))))
  (let ((weight (cond ((and (char<= #\0 ch) (char<= ch #\9)) (- (char-code ch) 48))
                      ((and (char<= #\A ch) (char<= ch #\Z)) (- (char-code ch) 55))
                      ((and (char<= #\a ch) (char<= ch #\z)) (- (char-code ch) 87)))))
    (and weight (< weight radix) weight)))

(defun digit-to-char (n)
  (declare (xargs :guard (and (natp n) (<= n 15))))
  (cond ((not (integer-range-p 0 16 n)) #\0)
        ((< n 10) (code-char (+ 48 n)))
        (t (code-char (+ 55 n)))))
