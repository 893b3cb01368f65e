; A sort must put the elements in order, and must
; neither lose nor invent any.

(defun insert (a x)
  (cond ((endp x) (list a))
        ((<= a (car x)) (cons a x))
        (t (cons (car x) (insert a (cdr x))))))

(defun isort (x)
  (if (endp x)
      nil
    (insert (car x) (isort (cdr x)))))

(defun orderedp (x)
  (or (endp x)
      (endp (cdr x))
      (and (<= (car x) (cadr x))
           (orderedp (cdr x)))))

(defun copies (a x)
  (cond ((endp x) 0)
        ((equal a (car x)) (+ 1 (copies a (cdr x))))
        (t (copies a (cdr x)))))

(isort '(3 1 4 1 5 9 2 6))

(defthm isort-keeps-the-elements
  (equal (copies a (isort x)) (copies a x)))

(defthm isort-orders
  (orderedp (isort x)))
