; Lists as sequences.

(defun binary-append (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (cons (car x) (binary-append (cdr x) y))))

(defun true-list-fix (x)
  (declare (xargs :guard t))
  (if (consp x) (cons (car x) (true-list-fix (cdr x))) nil))

(defun revappend (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (revappend (cdr x) (cons (car x) y))))

(defun reverse (x)
  (declare (xargs :guard (or (true-listp x) (stringp x))))
  (if (stringp x) (coerce (revappend (coerce x 'list) nil) 'string) (revappend x nil)))

(defun rev (x)
  (declare (xargs :guard t))
  (if (consp x) (binary-append (rev (cdr x)) (list (car x))) nil))

(defun nth (n l)
  (declare (xargs :guard (and (natp n) (true-listp l))))
  (cond ((endp l) nil)
        ((zp n) (car l))
        (t (nth (- n 1) (cdr l)))))

(defun mv-nth (n l)
  (declare (xargs :guard (natp n)))
  (cond ((atom l) nil)
        ((zp n) (car l))
        (t (mv-nth (- n 1) (cdr l)))))

(defun nthcdr (n l)
  (declare (xargs :guard (and (natp n) (true-listp l))))
  (if (zp n) l (nthcdr (- n 1) (cdr l))))

(defun take (n l)
  (declare (xargs :guard (and (natp n) (true-listp l))))
  (if (zp n) nil (cons (car l) (take (- n 1) (cdr l)))))

(defun first-n-ac (i l ac)
  (declare (xargs :guard (and (natp i) (true-listp l) (true-listp ac))))
  (if (zp i) (revappend ac nil) (first-n-ac (- i 1) (cdr l) (cons (car l) ac))))

(defun last (l)
  (declare (xargs :guard (listp l)))
  (if (atom (cdr l)) l (last (cdr l))))

(defun butlast (lst n)
  (declare (xargs :guard (and (true-listp lst) (natp n))))
  (if (<= (len lst) (nfix n)) nil (take (- (len lst) (nfix n)) lst)))

(defun update-nth (key val l)
  (declare (xargs :guard (and (natp key) (true-listp l))))
  (if (zp key) (cons val (cdr l)) (cons (car l) (update-nth (- key 1) val (cdr l)))))

(defun make-list-ac (n val ac)
  (declare (xargs :guard (natp n)))
  (if (zp n) ac (make-list-ac (- n 1) val (cons val ac))))

(defun repeat (n x)
  (declare (xargs :guard (natp n)))
  (if (zp n) nil (cons x (repeat (- n 1) x))))

(defun evens (l)
  (declare (xargs :guard (true-listp l)))
  (if (endp l) nil (cons (car l) (evens (cddr l)))))

(defun odds (l)
  (declare (xargs :guard (true-listp l)))
  (evens (cdr l)))

(defun prefixp (x y)
  (declare (xargs :guard t))
  (if (consp x)
      (and (consp y) (equal (car x) (car y)) (prefixp (cdr x) (cdr y)))
    t))

(defun subst (new old tree)
  (declare (xargs :guard (eqlablep old)))
  (cond ((equal old tree) new)
        ((atom tree) tree)
        (t (cons (subst new old (car tree)) (subst new old (cdr tree))))))

(defun cons-size (x)
  (declare (xargs :guard t))
  (if (consp x) (+ 1 (cons-size (car x)) (cons-size (cdr x))) 0))

(defun acl2s-size (x)
  (declare (xargs :guard t))
  (cond ((consp x) (+ 1 (acl2s-size (car x)) (acl2s-size (cdr x))))
        ((rationalp x) (integer-abs (numerator x)))
        ((stringp x) (length x))
        (t 0)))

(defun resize-list (lst n default-value)
  (declare (xargs :guard t))
  (cond ((not (posp n)) nil)
        ((consp lst) (cons (car lst) (resize-list (cdr lst) (- n 1) default-value)))
        (t (cons default-value (resize-list lst (- n 1) default-value)))))

(defun flatten (lists)
  (declare (xargs :guard t))
  (if (consp lists) (binary-append (true-list-fix (car lists)) (flatten (cdr lists))) nil))
