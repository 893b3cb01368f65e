(definec insert (n :nat l :numbers) :numbers
  (cond ((endp l) (list n))
        ((< (car l) n) (cons (car l) (insert n (cdr l))))
        (t (cons n l))))

(defthm insert-keeps-rising
  (implies (and (natp n) (numbersp l) (risingp l))
           (risingp (insert n l))))
