(defun join (x y)
  (if (endp x)
      y
    (cons (first x) (join (rest x) y))))

(test? (equal (len (join x y))
              (+ (len x) (len y))))
