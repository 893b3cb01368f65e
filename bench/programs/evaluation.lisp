; Each expression at the end is one measure. Verified guards and program mode let ACL2s run
; machine code throughout.

(defun fib (n)
  (declare (xargs :guard (natp n) :verify-guards nil))
  (if (or (zp n) (= n 1)) (nfix n) (+ (fib (- n 1)) (fib (- n 2)))))
(verify-guards fib)

(defun tak (x y z)
  (declare (xargs :mode :program))
  (if (< y x) (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)) z))

(defun noise (n seed done)
  (declare (xargs :mode :program))
  (if (zp n) done (noise (- n 1) (mod (+ 1 (* 75 seed)) 65537) (cons seed done))))

(defun place (n l)
  (declare (xargs :mode :program))
  (if (or (endp l) (<= n (car l))) (cons n l) (cons (car l) (place n (cdr l)))))

(defun in-order (l)
  (declare (xargs :mode :program))
  (if (endp l) nil (place (car l) (in-order (cdr l)))))

(defun sorting (n)
  (declare (xargs :mode :program))
  (car (in-order (noise n 1 nil))))

(defun product-to (n done)
  (declare (xargs :mode :program))
  (if (zp n) done (product-to (- n 1) (* n done))))

(defun bignums (n)
  (declare (xargs :mode :program))
  (mod (product-to n 1) 1000003))

(fib 30)
(tak 24 16 8)
(sorting 3000)
(bignums 20000)
