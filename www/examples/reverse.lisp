; Reversing twice gives back what you started with.
; Or does it?

(defun rev (x)
  (if (endp x)
      nil
    (append (rev (cdr x)) (list (car x)))))

; Not if x is no list at all.
(thm (equal (rev (rev x)) x))

; With the missing hypothesis, tests find nothing...
(top-level-test?
 (implies (true-listp x)
          (equal (rev (rev x)) x)))

; ...and the proof goes through.
(thm (implies (true-listp x)
              (equal (rev (rev x)) x)))
