(include-book "insertion")

(definec isort (l :numbers) :numbers
  (if (endp l) nil (insert (car l) (isort (cdr l)))))
