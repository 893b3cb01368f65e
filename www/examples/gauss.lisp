; 0 + 1 + ... + n, by induction on a number.

(definec sum-to (n :nat) :nat
  (if (zp n)
      0
    (+ n (sum-to (- n 1)))))

(check= (sum-to 100) 5050)

(property sum-to-in-closed-form (n :nat)
  (equal (sum-to n)
         (/ (* n (+ n 1)) 2)))
