; Finite sets: lists sorted by <<. Any other object stands for the set with no elements.

(defun set::setp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (or (null (cdr x)) (and (consp (cdr x)) (<< (car x) (cadr x)) (set::setp (cdr x))))
    (equal x nil)))

(defun set::empty (x)
  (declare (xargs :guard (set::setp x)))
  (or (null x) (not (set::setp x))))

(defun set::sfix (x)
  (declare (xargs :guard (set::setp x)))
  (if (set::empty x) nil x))

(defun set::head (x)
  (declare (xargs :guard (and (set::setp x) (not (set::empty x)))))
  (car (set::sfix x)))

(defun set::tail (x)
  (declare (xargs :guard (and (set::setp x) (not (set::empty x)))))
  (cdr (set::sfix x)))

(defun set::insert (a x)
  (declare (xargs :guard (set::setp x)))
  (cond ((set::empty x) (list a))
        ((equal (set::head x) a) x)
        ((<< a (set::head x)) (cons a x))
        (t (cons (set::head x) (set::insert a (set::tail x))))))

(defun set::in (a x)
  (declare (xargs :guard (set::setp x)))
  (and (not (set::empty x)) (or (equal a (set::head x)) (set::in a (set::tail x)))))

(defun set::subset (x y)
  (declare (xargs :guard (and (set::setp x) (set::setp y))))
  (or (set::empty x) (and (set::in (set::head x) y) (set::subset (set::tail x) y))))

(defun set::delete (a x)
  (declare (xargs :guard (set::setp x)))
  (cond ((set::empty x) nil)
        ((equal a (set::head x)) (set::tail x))
        (t (set::insert (set::head x) (set::delete a (set::tail x))))))

(defun set::union (x y)
  (declare (xargs :guard (and (set::setp x) (set::setp y))))
  (if (set::empty x) (set::sfix y) (set::insert (set::head x) (set::union (set::tail x) y))))

(defun set::intersect (x y)
  (declare (xargs :guard (and (set::setp x) (set::setp y))))
  (cond ((set::empty x) nil)
        ((set::in (set::head x) y) (set::insert (set::head x) (set::intersect (set::tail x) y)))
        (t (set::intersect (set::tail x) y))))

(defun set::difference (x y)
  (declare (xargs :guard (and (set::setp x) (set::setp y))))
  (cond ((set::empty x) nil)
        ((set::in (set::head x) y) (set::difference (set::tail x) y))
        (t (set::insert (set::head x) (set::difference (set::tail x) y)))))

(defun set::cardinality (x)
  (declare (xargs :guard (set::setp x)))
  (if (set::empty x) 0 (+ 1 (set::cardinality (set::tail x)))))

(defun set::mergesort (x)
  (declare (xargs :guard t))
  (if (consp x) (set::insert (car x) (set::mergesort (cdr x))) nil))
