(definec insert (n :nat l :numbers) :numbers
  (cond ((endp l) (list n))
        ((< (car l) n) (cons (car l) (insert n (cdr l))))
        (t (cons n l))))

; Never reaches the end of the list.
(defun isort (l)
  (declare (xargs :mode :program))
  (if (endp l) nil (isort l)))

(isort '(2 1))
