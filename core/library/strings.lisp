; Strings and the names of symbols.

(defun char (s n)
  (declare (xargs :guard (and (stringp s) (natp n) (< n (length s)))))
  (nth n (coerce s 'list)))

(defun string (x)
  (declare (xargs :guard (or (stringp x) (symbolp x) (characterp x))))
  (cond ((stringp x) x)
        ((symbolp x) (symbol-name x))
        (t (coerce (list x) 'string))))

(defun string-append (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (coerce (binary-append (coerce str1 'list) (coerce str2 'list)) 'string))

(defun string-append-lst (x)
  (declare (xargs :guard (string-listp x)))
  (if (endp x) "" (string-append (car x) (string-append-lst (cdr x)))))

; The comparisons answer with the index of the first difference.
(defun string<-l (l1 l2 i)
  (declare (xargs :guard (and (character-listp l1) (character-listp l2) (integerp i))))
  (cond ((endp l2) nil)
        ((endp l1) i)
        ((equal (car l1) (car l2)) (string<-l (cdr l1) (cdr l2) (+ i 1)))
        ((char< (car l1) (car l2)) i)
        (t nil)))

(defun string< (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string<-l (coerce str1 'list) (coerce str2 'list) 0))

(defun string> (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string< str2 str1))

(defun string<= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (if (equal str1 str2) (length str1) (string< str1 str2)))

(defun string>= (str1 str2)
  (declare (xargs :guard (and (stringp str1) (stringp str2))))
  (string<= str2 str1))

(defun symbol< (x y)
  (declare (xargs :guard (and (symbolp x) (symbolp y))))
  (or (string< (symbol-name x) (symbol-name y))
      (and (equal (symbol-name x) (symbol-name y))
           (string< (symbol-package-name x) (symbol-package-name y)))))

(defun standard-string-p (x)
  (declare (xargs :guard (stringp x)))
  (standard-char-listp (coerce x 'list)))

(defun string-upcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l) nil (cons (char-upcase (car l)) (string-upcase1 (cdr l)))))

(defun string-upcase (x)
  (declare (xargs :guard (and (stringp x) (standard-string-p x))))
  (coerce (string-upcase1 (coerce x 'list)) 'string))

(defun string-downcase1 (l)
  (declare (xargs :guard (standard-char-listp l)))
  (if (atom l) nil (cons (char-downcase (car l)) (string-downcase1 (cdr l)))))

(defun string-downcase (x)
  (declare (xargs :guard (and (stringp x) (standard-string-p x))))
  (coerce (string-downcase1 (coerce x 'list)) 'string))

(defun string-equal (str1 str2)
  (declare (xargs :guard (and (stringp str1) (standard-string-p str1)
                              (stringp str2) (standard-string-p str2))))
  (and (equal (length str1) (length str2))
       (equal (string-downcase1 (take (length str1) (coerce str1 'list)))
              (string-downcase1 (take (length str2) (coerce str2 'list))))))

(defun print-base-p (print-base)
  (declare (xargs :guard t))
  (and (member-equal print-base '(2 8 10 16)) t))

(defun explode-nonnegative-integer (n print-base ans)
  (declare (xargs :guard (and (natp n) (print-base-p print-base))))
  (if (or (zp n) (not (print-base-p print-base)))
      (or ans '(#\0))
    (explode-nonnegative-integer (floor n print-base)
                                 print-base
                                 (cons (digit-to-char (mod n print-base)) ans))))

(defun explode-rational (x print-base)
  (declare (xargs :guard (and (rationalp x) (print-base-p print-base))))
  (append (if (< x 0) '(#\-) nil)
          (explode-nonnegative-integer (abs (numerator x)) print-base nil)
          (if (integerp x)
              nil
            (cons #\/ (explode-nonnegative-integer (denominator x) print-base nil)))))

(defun explode-atom (x print-base)
  (declare (xargs :guard (and (or (eqlablep x) (stringp x)) (print-base-p print-base))))
  (cond ((rationalp x) (explode-rational x print-base))
        ((complex-rationalp x)
         (append '(#\# #\C #\() (explode-rational (realpart x) print-base)
                 '(#\Space) (explode-rational (imagpart x) print-base)
                 '(#\))))
        ((characterp x) (list x))
        ((stringp x) (coerce x 'list))
        (t (coerce (symbol-name x) 'list))))
