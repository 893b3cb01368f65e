; On its way, the prover puts a variable in place of
; (join x2 y), and so forgets what that list holds.
; Testing refutes the new goal, and the step is taken
; back. Turn off Backtracking and Lemma discovery to see
; the proof fail.

(defun mem (a x)
  (cond ((endp x) nil)
        ((equal a (car x)) t)
        (t (mem a (cdr x)))))

(defun uniquep (x)
  (or (endp x)
      (and (not (mem (car x) (cdr x)))
           (uniquep (cdr x)))))

(defun join (x y)
  (if (endp x)
      y
    (cons (car x) (join (cdr x) y))))

(thm (implies (uniquep (join x y))
              (uniquep x)))
