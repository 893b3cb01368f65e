; The theorem of backtracking.lisp fails if the false generalization is kept.
;; switches: --no-lemma-discovery --no-backtracking

(defun has (a x) (and (consp x) (or (equal a (car x)) (has a (cdr x)))))
(defun distinctp (x) (or (endp x) (and (not (has (car x) (cdr x))) (distinctp (cdr x)))))
(defun glue (x y) (if (endp x) y (cons (car x) (glue (cdr x) y))))

;; expect: unknown
(thm (implies (distinctp (glue x y)) (distinctp x)))
