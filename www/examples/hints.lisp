; A hint steers one goal. The fact below is not a rule,
; so the prover uses it only when told to.

(defun square (x) (* x x))

(defthm squares-are-not-negative
  (implies (rationalp x) (<= 0 (square x)))
  :rule-classes nil)

(defthm twice-a-product
  (implies (and (rationalp a) (rationalp b))
           (<= (* 2 a b) (+ (square a) (square b))))
  :rule-classes nil
  :hints (("Goal"
           :use (:instance squares-are-not-negative
                           (x (- a b))))))
