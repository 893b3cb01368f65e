; A lemma from a proof about matrix products. Matrices
; are lists of rows. If two agree up to column p, so do
; their products with a third.

(defun entry (m i j)
  (fix (nth j (nth i m))))

(defun rows-agree (a b i j)
  (and (equal (entry a i (nfix j)) (entry b i (nfix j)))
       (or (zp j) (rows-agree a b i (- j 1)))))

(defun agree (a b i j)
  (and (rows-agree a b (nfix i) j)
       (or (zp i) (agree a b (- i 1) j))))

; Row i of a times column k of b, up to place j.
(defun dot (a b i j k)
  (+ (* (entry a i (nfix j)) (entry b (nfix j) k))
     (if (zp j) 0 (dot a b i (- j 1) k))))

(in-theory (disable entry))

(defthm agreeing-entries
  (implies (and (agree b c n p)
                (natp n) (natp p) (natp j) (<= j n))
           (equal (entry b j p) (entry c j p))))

(defthm agreeing-products
  (implies (and (agree b c n p)
                (natp n) (natp p) (natp j) (<= j n))
           (equal (dot a b i j p) (dot a c i j p))))
