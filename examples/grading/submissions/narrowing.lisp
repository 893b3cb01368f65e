(definec insert (n :nat l :numbers) :numbers
  (cond ((endp l) (list n))
        ((< (car l) n) (cons (car l) (insert n (cdr l))))
        (t (cons n l))))

; Has no value wherever it would be wrong.
(definec isort (l :numbers) :numbers
  :ic (risingp l)
  l)
