; This proof gets stuck. Weir then looks for a lemma
; that passes its tests, proves it, and tries again.
; Turn off Lemma discovery to see where it would have
; stopped.

(defun flip (x)
  (if (endp x)
      nil
    (append (flip (cdr x)) (list (car x)))))

(defun flip-onto (x done)
  (if (endp x)
      done
    (flip-onto (cdr x) (cons (car x) done))))

(defthm fast-flip-is-right
  (equal (flip-onto x nil) (flip x)))
