; Lists as sets.

(defun elementp (a x)
  (and (consp x)
       (or (equal a (car x))
           (elementp a (cdr x)))))

(defun withinp (x y)
  (or (endp x)
      (and (elementp (car x) y)
           (withinp (cdr x) y))))

(defthm within-a-bigger-set
  (implies (withinp x y)
           (withinp x (cons a y))))
