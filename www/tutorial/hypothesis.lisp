(defun join (x y)
  (if (endp x)
      y
    (cons (first x) (join (rest x) y))))

; Joining nothing to the end changes nothing.
(test? (equal (join x nil) x))
