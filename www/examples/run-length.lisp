; Decoding should undo encoding, but one line of encode
; is wrong. Open "Why it fails" under the property, and
; then mend it.

(defun encode (x)
  (if (endp x)
      nil
    (let ((runs (encode (cdr x))))
      (if (and (consp runs)
               (equal (car x) (cdar runs)))
          (cons (cons 2 (car x)) (cdr runs))
        (cons (cons 1 (car x)) runs)))))

(defun copies (n a)
  (if (zp n) nil (cons a (copies (- n 1) a))))

(defun decode (runs)
  (if (endp runs)
      nil
    (append (copies (caar runs) (cdar runs))
            (decode (cdr runs)))))

(encode '(a a b c c))

(thm (implies (true-listp x)
              (equal (decode (encode x)) x)))
