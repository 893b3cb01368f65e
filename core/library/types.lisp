; The recognizers of the built-in types that no other file defines, and the types themselves.

(defun non-neg-rationalp (x)
  (declare (xargs :guard t))
  (and (rationalp x) (<= 0 x)))

(defun non-pos-rationalp (x)
  (declare (xargs :guard t))
  (and (rationalp x) (<= x 0)))

(defun non-0-rationalp (x)
  (declare (xargs :guard t))
  (and (rationalp x) (not (equal x 0))))

(defun keyword-listp (x)
  (declare (xargs :guard t))
  (if (consp x) (and (keywordp (car x)) (keyword-listp (cdr x))) (null x)))

(defun character-alistp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp (car x)) (characterp (caar x)) (character-alistp (cdr x)))
    (null x)))

(defun pos-rationalp (x)
  (declare (xargs :guard t))
  (and (rationalp x) (< 0 x)))

(defun neg-rationalp (x)
  (declare (xargs :guard t))
  (and (rationalp x) (< x 0)))

(defun non-pos-integerp (x)
  (declare (xargs :guard t))
  (and (integerp x) (<= x 0)))

(defun non-0-integerp (x)
  (declare (xargs :guard t))
  (and (integerp x) (not (equal x 0))))

(defun ratiop (x)
  (declare (xargs :guard t))
  (and (rationalp x) (not (integerp x))))

(defun pos-ratiop (x)
  (declare (xargs :guard t))
  (and (ratiop x) (< 0 x)))

(defun neg-ratiop (x)
  (declare (xargs :guard t))
  (and (ratiop x) (< x 0)))

(defun proper-symbolp (x)
  (declare (xargs :guard t))
  (and (symbolp x) (not (booleanp x))))

(defun even-integerp (x)
  (declare (xargs :guard t))
  (and (integerp x) (evenp x)))

(defun odd-integerp (x)
  (declare (xargs :guard t))
  (and (integerp x) (oddp x)))

(defun standard-charp (x)
  (declare (xargs :guard t))
  (and (characterp x) (standard-char-p x)))

(defun nth-even-integer (n)
  (declare (xargs :guard (natp n)))
  (if (evenp n) (- n) (+ n 1)))

(defun nth-odd-integer (n)
  (declare (xargs :guard (natp n)))
  (if (evenp n) (+ n 1) (- n)))

(defun nth-standard-character (n)
  (declare (xargs :guard (natp n)))
  (let ((code (+ 32 (mod (+ n 65) 96))))
    (if (equal code 127) #\Newline (code-char code))))

(define-built-in-types)
