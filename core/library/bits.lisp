; Integers as bit strings in two's complement.

(defun ash (i c)
  (declare (xargs :guard (and (integerp i) (integerp c))))
  (floor (* (ifix i) (expt 2 c)) 1))

(defun lognot (i)
  (declare (xargs :guard (integerp i)))
  (- -1 (ifix i)))

(defun binary-logand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (cond ((or (zip i) (zip j)) 0)
        ((equal i -1) j)
        ((equal j -1) i)
        (t (+ (* 2 (binary-logand (floor i 2) (floor j 2)))
              (if (or (evenp i) (evenp j)) 0 1)))))

(defun binary-logior (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logand (lognot i) (lognot j))))

(defun lognand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logand i j)))

(defun lognor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logior i j)))

(defun logandc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand (lognot i) j))

(defun logandc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand i (lognot j)))

(defun logorc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logior (lognot i) j))

(defun logorc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logior i (lognot j)))

(defun binary-logeqv (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (logand (logorc1 i j) (logorc1 j i)))

(defun binary-logxor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (logeqv i j)))

(defun logtest (x y)
  (declare (xargs :guard (and (integerp x) (integerp y))))
  (not (equal (logand x y) 0)))

(defun logbitp (i j)
  (declare (xargs :guard (and (natp i) (integerp j))))
  (oddp (floor (ifix j) (expt 2 (nfix i)))))

(defun logcount (x)
  (declare (xargs :guard (integerp x)))
  (cond ((zip x) 0)
        ((< x 0) (logcount (lognot x)))
        ((evenp x) (logcount (floor x 2)))
        (t (+ 1 (logcount (floor x 2))))))

(defun integer-length (i)
  (declare (xargs :guard (integerp i)))
  (if (or (zip i) (equal i -1)) 0 (+ 1 (integer-length (floor i 2)))))
