; Generalizing (glue x y) makes this goal false. Testing sees that, and takes the step back.
;; switches: --no-lemma-discovery

(defun has (a x) (and (consp x) (or (equal a (car x)) (has a (cdr x)))))
(defun distinctp (x) (or (endp x) (and (not (has (car x) (cdr x))) (distinctp (cdr x)))))
(defun glue (x y) (if (endp x) y (cons (car x) (glue (cdr x) y))))

;; expect: proved
(thm (implies (distinctp (glue x y)) (distinctp x)))
