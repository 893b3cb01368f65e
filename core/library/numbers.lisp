; Signs, rounding and powers.

(defun plusp (x)
  (declare (xargs :guard (rationalp x)))
  (< 0 x))

(defun minusp (x)
  (declare (xargs :guard (rationalp x)))
  (< x 0))

(defun abs (x)
  (declare (xargs :guard (rationalp x)))
  (if (< x 0) (- x) x))

(defun signum (x)
  (declare (xargs :guard (rationalp x)))
  (cond ((equal x 0) 0)
        ((< x 0) -1)
        (t 1)))

(defun min (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (< x y) x y))

(defun max (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y))))
  (if (> x y) x y))

(defun evenp (x)
  (declare (xargs :guard (integerp x)))
  (integerp (* 1/2 x)))

(defun oddp (x)
  (declare (xargs :guard (integerp x)))
  (not (evenp x)))

(defun conjugate (x)
  (declare (xargs :guard (acl2-numberp x)))
  (complex (realpart x) (- (imagpart x))))

(defun nonnegative-integer-quotient (i j)
  (declare (xargs :guard (and (natp i) (posp j))))
  (if (or (equal (nfix j) 0) (< (ifix i) j))
      0
    (+ 1 (nonnegative-integer-quotient (- i j) j))))

(defun floor (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (equal j 0)))))
  (let ((n (numerator (/ i j))) (d (denominator (/ i j))))
    (cond ((equal d 1) n)
          ((<= 0 n) (nonnegative-integer-quotient n d))
          (t (- -1 (nonnegative-integer-quotient (- n) d))))))

(defun ceiling (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (equal j 0)))))
  (- (floor (- i) j)))

(defun truncate (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (equal j 0)))))
  (if (< (/ i j) 0) (ceiling i j) (floor i j)))

; A half goes to the even neighbour.
(defun round (i j)
  (declare (xargs :guard (and (rationalp i) (rationalp j) (not (equal j 0)))))
  (let* ((below (floor i j)) (excess (- (rfix (/ i j)) below)))
    (cond ((< excess 1/2) below)
          ((and (equal excess 1/2) (evenp below)) below)
          (t (+ 1 below)))))

(defun mod (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (equal y 0)))))
  (- x (* (floor x y) y)))

(defun rem (x y)
  (declare (xargs :guard (and (rationalp x) (rationalp y) (not (equal y 0)))))
  (- x (* (truncate x y) y)))

(defun expt (r i)
  (declare (xargs :guard (and (acl2-numberp r) (integerp i) (not (and (equal r 0) (< i 0))))
                  :measure (abs (ifix i))))
  (cond ((zip i) 1)
        ((equal (fix r) 0) 0)
        ((< 0 i) (* r (expt r (- i 1))))
        (t (* (/ r) (expt r (+ i 1))))))

(defun integer-range-p (lower upper x)
  (declare (xargs :guard (and (integerp lower) (integerp upper))))
  (and (integerp x) (<= lower x) (< x upper)))

(defun unsigned-byte-p (bits x)
  (declare (xargs :guard t))
  (and (natp bits) (integer-range-p 0 (expt 2 bits) x)))

(defun signed-byte-p (bits x)
  (declare (xargs :guard t))
  (and (posp bits) (integer-range-p (- (expt 2 (- bits 1))) (expt 2 (- bits 1)) x)))
