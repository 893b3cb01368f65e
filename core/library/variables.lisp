; The symbols that can name variables.

(defun var-char-listp (l)
  (declare (xargs :guard (character-listp l)))
  (or (endp l)
      (and (or (our-digit-char-p (car l) 36) (equal (car l) #\-)) (var-char-listp (cdr l)))))

(defun varp (x)
  (declare (xargs :guard t))
  (and (symbolp x)
       (not (booleanp x))
       (not (keywordp x))
       (let ((name (coerce (symbol-name x) 'list)))
         (and (consp name) (not (our-digit-char-p (car name) 10)) (var-char-listp name)))))
