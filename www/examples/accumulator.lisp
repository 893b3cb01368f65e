; The fast factorial agrees with the plain one. Induction
; needs a stronger claim, about any accumulator, and Weir
; finds it. Insert puts the lemma in your file.

(defun factorial (n)
  (if (zp n)
      1
    (* n (factorial (- n 1)))))

(defun factorial-times (n product)
  (if (zp n)
      product
    (factorial-times (- n 1) (* n product))))

(factorial-times 25 1)

(defthm fast-factorial-is-right
  (equal (factorial-times n 1) (factorial n)))
