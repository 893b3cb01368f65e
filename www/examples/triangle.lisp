; Plain random sampling, with no smarter guesses.
(acl2s-defaults :set sampling-method :random)

(defdata triple (list pos pos pos))

(defun trianglep (v)
  (and (triplep v)
       (< (third v) (+ (first v) (second v)))
       (< (first v) (+ (second v) (third v)))
       (< (second v) (+ (first v) (third v)))))

(defun shape (v)
  (cond ((not (trianglep v)) "error")
        ((equal (first v) (second v))
         (if (equal (second v) (third v))
             "equilateral"
           "isosceles"))
        ((equal (second v) (third v)) "isosceles")
        ((equal (first v) (third v)) "isosceles")
        (t "scalene")))

; Random triples almost never meet these hypotheses.
; The prover first simplifies them, then tests what is
; left, and carries the values back up to x.
(thm (implies (and (trianglep x)
                   (> (third x) 256)
                   (= (third x)
                      (* (second x) (first x))))
              (not (equal "isosceles" (shape x)))))
