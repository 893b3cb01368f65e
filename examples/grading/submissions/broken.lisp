(definec insert (n :nat l :numbers) :numbers
  (cond ((endp l) (list n))
        ((< (car l) n) (cons (car l) (insert n (cdr l))))
        (t (cons n l))))

; A closing parenthesis is missing.
(definec isort (l :numbers) :numbers
  (if (endp l) nil (insert (car l) (isort (cdr l))))
