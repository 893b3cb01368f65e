; Every function must be proved to stop. Weir guesses a
; measure that each call makes smaller.
(definec count-up (from :nat to :nat) :tl
  (if (< from to)
      (cons from (count-up (+ from 1) to))
    nil))

(count-up 3 8)

; This one steps over zero when n is odd.
(definec halve (n :int) :int
  (if (= n 0)
      0
    (+ 1 (halve (- n 2)))))
