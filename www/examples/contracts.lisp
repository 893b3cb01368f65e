; A definition is admitted only if it keeps its
; contracts. This one divides by zero for some input.
(defdata marks (listof nat))

(definec total (l :marks) :nat
  (if (endp l) 0 (+ (first l) (total (rest l)))))

(definec average (l :marks) :rational
  (/ (total l) (len l)))

; This one says what happens then.
(definec safe-average (l :marks) :rational
  (if (endp l)
      0
    (/ (total l) (len l))))

(safe-average '(70 85 90))
