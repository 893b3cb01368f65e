; What Beginner and Bare Bones modes mean by some names. Each function has the value of the usual
; one, and a stricter guard.

(defmacro beginner::listp (x)
  (list 'true-listp x))

; Stands around the test of an if or a cond.
(defun beginner::if-test (x)
  (declare (xargs :guard (booleanp x)))
  x)

(defun beginner::first (x)
  (declare (xargs :guard (consp x)))
  (car x))

(defun beginner::rest (x)
  (declare (xargs :guard (consp x)))
  (cdr x))

(defun beginner::second (x)
  (declare (xargs :guard (and (consp x) (consp (cdr x)))))
  (cadr x))

(defun beginner::third (x)
  (declare (xargs :guard (and (consp x) (consp (cdr x)) (consp (cddr x)))))
  (caddr x))

(defun beginner::fourth (x)
  (declare (xargs :guard (and (consp x) (consp (cdr x)) (consp (cddr x)) (consp (cdddr x)))))
  (cadddr x))

(defun beginner::endp (l)
  (declare (xargs :guard (true-listp l)))
  (not (consp l)))

(defun beginner::len (l)
  (declare (xargs :guard (true-listp l)))
  (len l))

(defun beginner::rev (l)
  (declare (xargs :guard (true-listp l)))
  (rev l))

(defun beginner::nthrest (n l)
  (declare (xargs :guard (and (natp n) (true-listp l))))
  (nthcdr n l))
