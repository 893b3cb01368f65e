; Sizes and the ordinals below epsilon-0, on which every termination proof rests.

(defun true-listp (x)
  (declare (xargs :guard t))
  (if (consp x) (true-listp (cdr x)) (equal x nil)))

(defun len (x)
  (declare (xargs :guard t))
  (if (consp x) (+ 1 (len (cdr x))) 0))

(defun length (x)
  (declare (xargs :guard (or (true-listp x) (stringp x))))
  (if (stringp x) (len (coerce x 'list)) (len x)))

(defun integer-abs (x)
  (declare (xargs :guard t))
  (if (integerp x) (if (< x 0) (- x) x) 0))

(defun acl2-count (x)
  (declare (xargs :guard t))
  (cond ((consp x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x))))
        ((rationalp x)
         (if (integerp x) (integer-abs x) (+ (integer-abs (numerator x)) (denominator x))))
        ((complex-rationalp x) (+ 1 (acl2-count (realpart x)) (acl2-count (imagpart x))))
        ((stringp x) (length x))
        (t 0)))

; An infinite ordinal w^e * c + r is written ((e . c) . r).

(defun o-finp (x)
  (declare (xargs :guard t))
  (not (consp x)))

(defun o-first-expt (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) 0 (caar x)))

(defun o-first-coeff (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) x (cdar x)))

(defun o-rst (x)
  (declare (xargs :guard (consp x)))
  (cdr x))

(defun o<g (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp (car x)) (rationalp (cdar x)) (o<g (caar x)) (o<g (cdr x)))
    (rationalp x)))

(defun o< (x y)
  (declare (xargs :guard (and (o<g x) (o<g y))))
  (cond ((o-finp x) (or (not (o-finp y)) (< x y)))
        ((o-finp y) nil)
        ((not (equal (o-first-expt x) (o-first-expt y))) (o< (o-first-expt x) (o-first-expt y)))
        ((not (equal (o-first-coeff x) (o-first-coeff y)))
         (< (o-first-coeff x) (o-first-coeff y)))
        (t (o< (o-rst x) (o-rst y)))))

(defun o-p (x)
  (declare (xargs :guard t))
  (if (o-finp x)
      (natp x)
    (and (consp (car x))
         (o-p (o-first-expt x))
         (not (equal (o-first-expt x) 0))
         (posp (o-first-coeff x))
         (o-p (o-rst x))
         (o< (o-first-expt (o-rst x)) (o-first-expt x)))))

(defun make-ord (fe fco rst)
  (declare (xargs :guard (and (posp fco) (o-p fe) (o-p rst))))
  (cons (cons fe fco) rst))
