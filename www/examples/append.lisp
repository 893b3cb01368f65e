; The shortest proof by induction: one base case and
; one step. Click each goal to see the rules it used.

(defun join (x y)
  (if (endp x)
      y
    (cons (car x) (join (cdr x) y))))

(join '(1 2) '(3 4))

(defthm join-is-associative
  (equal (join (join x y) z)
         (join x (join y z))))
