; Drops a number that is already in the list.
(definec insert (n :nat l :numbers) :numbers
  (cond ((endp l) (list n))
        ((< (car l) n) (cons (car l) (insert n (cdr l))))
        ((= (car l) n) l)
        (t (cons n l))))

(definec isort (l :numbers) :numbers
  (if (endp l) nil (insert (car l) (isort (cdr l)))))

(defthm insert-keeps-rising
  (implies (and (natp n) (numbersp l) (risingp l))
           (risingp (insert n l))))
