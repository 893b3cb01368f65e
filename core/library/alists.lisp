; Association lists.

(defun acons (key datum alist)
  (declare (xargs :guard (alistp alist)))
  (cons (cons key datum) alist))

(defun assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (caar alist)) (car alist))
        (t (assoc-equal x (cdr alist)))))

(defun rassoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (cdar alist)) (car alist))
        (t (rassoc-equal x (cdr alist)))))

(defun put-assoc-equal (name val alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) (list (cons name val)))
        ((equal name (caar alist)) (cons (cons name val) (cdr alist)))
        (t (cons (car alist) (put-assoc-equal name val (cdr alist))))))

(defun remove-assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (caar alist)) (remove-assoc-equal x (cdr alist)))
        (t (cons (car alist) (remove-assoc-equal x (cdr alist))))))

(defun remove1-assoc-equal (key alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal key (caar alist)) (cdr alist))
        (t (cons (car alist) (remove1-assoc-equal key (cdr alist))))))

(defun strip-cars (x)
  (declare (xargs :guard (alistp x)))
  (if (endp x) nil (cons (caar x) (strip-cars (cdr x)))))

(defun strip-cdrs (x)
  (declare (xargs :guard (alistp x)))
  (if (endp x) nil (cons (cdar x) (strip-cdrs (cdr x)))))

(defun pairlis$ (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp x) nil (cons (cons (car x) (car y)) (pairlis$ (cdr x) (cdr y)))))

(defun sublis (alist tree)
  (declare (xargs :guard (eqlable-alistp alist)))
  (cond ((consp tree) (cons (sublis alist (car tree)) (sublis alist (cdr tree))))
        ((assoc-equal tree alist) (cdr (assoc-equal tree alist)))
        (t tree)))

(defun assoc-keyword (key l)
  (declare (xargs :guard (keyword-value-listp l)))
  (cond ((endp l) nil)
        ((equal key (car l)) l)
        (t (assoc-keyword key (cddr l)))))
