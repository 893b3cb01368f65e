; This looks like a theorem, but small fractions
; refute it.
(thm (implies (and (rationalp a) (< 0 a)
                   (rationalp b) (< 0 b)
                   (rationalp c) (< 0 c)
                   (<= (expt a 2) (* b (+ c 1)))
                   (<= b (* 4 c)))
              (< (expt (- a 1) 2) (* b c))))

; It holds once a is at least 1. How low can that
; bound go? Try (< 3/4 a), and then (<= 3/4 a).
(thm (implies (and (rationalp a) (<= 1 a)
                   (rationalp b) (< 0 b)
                   (rationalp c) (< 0 c)
                   (<= (expt a 2) (* b (+ c 1)))
                   (<= b (* 4 c)))
              (< (expt (- a 1) 2) (* b c))))
