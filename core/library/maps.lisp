; Finite maps: alists sorted by <<, in which no value is nil.
;
; So that the laws of mget and mset need no hypotheses, any other object stands for the map that
; holds it under one reserved key.

(defun ill-formed-key ()
  (declare (xargs :guard t))
  "unlikely-we-should-ever-encounter-this-particular-string-as-a-key!?!?!?!")

(defun wf-keyp (x)
  (declare (xargs :guard t))
  (not (equal x (ill-formed-key))))

(defun well-formed-map (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp (car x))
           (cdar x)
           (well-formed-map (cdr x))
           (or (null (cdr x)) (<< (caar x) (caadr x))))
    (equal x nil)))

(defun good-map (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp (car x))
           (cdar x)
           (wf-keyp (caar x))
           (good-map (cdr x))
           (or (null (cdr x)) (<< (caar x) (caadr x))))
    (equal x nil)))

; Whether x must be wrapped to be read as a map.
(defun ifmp (x)
  (declare (xargs :guard t))
  (or (not (well-formed-map x))
      (and (consp x) (null (cdr x)) (equal (caar x) (ill-formed-key)) (ifmp (cdar x)))))

(defun acl2->map (x)
  (declare (xargs :guard t))
  (if (ifmp x) (list (cons (ill-formed-key) x)) x))

(defun map->acl2 (x)
  (declare (xargs :guard (well-formed-map x)))
  (if (ifmp x) (cdar x) x))

(defun mget-wf (a x)
  (declare (xargs :guard (well-formed-map x)))
  (cond ((or (endp x) (<< a (caar x))) nil)
        ((equal a (caar x)) (cdar x))
        (t (mget-wf a (cdr x)))))

(defun mset-wf (a v r)
  (declare (xargs :guard (well-formed-map r)))
  (cond ((or (endp r) (<< a (caar r))) (if v (cons (cons a v) r) r))
        ((equal a (caar r)) (if v (cons (cons a v) (cdr r)) (cdr r)))
        (t (cons (car r) (mset-wf a v (cdr r))))))

(defun mget (a x)
  (declare (xargs :guard (good-map x)))
  (mget-wf a (acl2->map x)))

(defun mset (a v x)
  (declare (xargs :guard (and (wf-keyp a) (good-map x))))
  (map->acl2 (mset-wf a v (acl2->map x))))
