; What ACL2's own source code defines, and books borrow from it.

(defconst *maximum-positive-32-bit-integer* 2147483647)

(defmacro msg (text &rest arguments)
  `(list* ,text (pairlis$ '(#\0 #\1 #\2 #\3 #\4 #\5 #\6 #\7 #\8 #\9) (list ,@arguments))))

(defun packn1 (atoms)
  (declare (xargs :guard (true-listp atoms)))
  (if (endp atoms) nil (append (explode-atom (car atoms) 10) (packn1 (cdr atoms)))))

(defun packn-pos (atoms witness)
  (declare (xargs :guard (and (true-listp atoms) (symbolp witness))))
  (intern-in-package-of-symbol (coerce (packn1 atoms) 'string) witness))

(defun packn (atoms)
  (declare (xargs :guard (true-listp atoms)))
  (packn-pos atoms (pkg-witness "ACL2")))

(defun add-suffix (name suffix)
  (declare (xargs :guard (and (symbolp name) (stringp suffix))))
  (packn-pos (list name suffix) name))

(defun strip-cadrs (x)
  (declare (xargs :guard t))
  (if (atom x) nil (cons (cadr (car x)) (strip-cadrs (cdr x)))))

(defun pairlis-x1 (key values)
  (declare (xargs :guard (true-listp values)))
  (if (endp values) nil (cons (cons key (car values)) (pairlis-x1 key (cdr values)))))

(defun get1 (key alist)
  (declare (xargs :guard (alistp alist)))
  (cdr (assoc-equal key alist)))

; Fast alists, which are ordinary ones here.

(defun hons-assoc-equal (key alist)
  (declare (xargs :guard t))
  (cond ((atom alist) nil)
        ((and (consp (car alist)) (equal key (caar alist))) (car alist))
        (t (hons-assoc-equal key (cdr alist)))))

(defun hons-get (key alist)
  (declare (xargs :guard t))
  (hons-assoc-equal key alist))

(defun hons-acons (key value alist)
  (declare (xargs :guard t))
  (cons (cons key value) alist))

(defun hons-copy (x)
  (declare (xargs :guard t))
  x)

(defun make-fast-alist (alist)
  (declare (xargs :guard t))
  alist)

(defun fast-alist-free (alist)
  (declare (xargs :guard t))
  alist)

; The order of terms: by their variables, then their calls, then the size of their constants.

(defun rational-weight (x)
  (declare (xargs :guard t))
  (let ((top (numerator (rfix x))))
    (+ (if (< top 0) (- 2 top) (+ 1 top))
       (if (integerp x) 0 (+ 2 (denominator (rfix x)))))))

(defun constant-weight (x)
  (declare (xargs :guard t))
  (cond ((consp x) (+ 1 (constant-weight (car x)) (constant-weight (cdr x))))
        ((rationalp x) (rational-weight x))
        ((acl2-numberp x) (+ 1 (rational-weight (realpart x)) (rational-weight (imagpart x))))
        ((null x) 8)
        ((symbolp x) (+ 2 (* 2 (length (symbol-name x)))))
        ((stringp x) (+ 1 (* 2 (length x))))
        (t 1)))

; `kind` is :variables, :calls or :constants. With `listp`, `x` is a list of terms.
(defun term-weight (kind listp x)
  (declare (xargs :guard t))
  (cond ((atom x) (if (and (not listp) (equal kind :variables)) 1 0))
        (listp (+ (term-weight kind nil (car x)) (term-weight kind t (cdr x))))
        ((not (quotep x)) (+ (if (equal kind :calls) 1 0) (term-weight kind t (cdr x))))
        ((and (equal kind :constants) (consp (cdr x)))
         (min 200000 (nfix (constant-weight (cadr x)))))
        (t 0)))

(in-theory (disable rational-weight constant-weight term-weight))

(defun term-order (x y)
  (declare (xargs :guard t))
  (let ((variables (- (term-weight :variables nil x) (term-weight :variables nil y)))
        (calls (- (term-weight :calls nil x) (term-weight :calls nil y)))
        (constants (- (term-weight :constants nil x) (term-weight :constants nil y))))
    (cond ((not (equal variables 0)) (< variables 0))
          ((not (equal calls 0)) (< calls 0))
          ((not (equal constants 0)) (< constants 0))
          (t (lexorder x y)))))

(defun merge-term-order (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))
                  :measure (+ (len l1) (len l2))))
  (cond ((endp l1) l2)
        ((endp l2) l1)
        ((term-order (car l1) (car l2)) (cons (car l1) (merge-term-order (cdr l1) l2)))
        (t (cons (car l2) (merge-term-order l1 (cdr l2))))))

(defun merge-sort-term-order (l)
  (declare (xargs :guard (true-listp l) :measure (len l)))
  (if (endp (cdr l))
      l
    (merge-term-order (merge-sort-term-order (evens l)) (merge-sort-term-order (odds l)))))

(defun duplicates (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((member-equal (car l) (cdr l)) (add-to-set-equal (car l) (duplicates (cdr l))))
        (t (duplicates (cdr l)))))

(defun final-cdr (x)
  (declare (xargs :guard t))
  (if (atom x) x (final-cdr (cdr x))))

(defun if* (test then else)
  (declare (xargs :guard t))
  (if test then else))

(defun arglistp (l)
  (declare (xargs :guard t))
  (and (symbol-listp l)
       (no-duplicatesp-equal l)
       (or (endp l)
           (and (not (booleanp (car l)))
                (not (keywordp (car l)))
                (not (member (car (coerce (symbol-name (car l)) 'list)) '(#\& #\*)))
                (arglistp (cdr l))))))

; A measure for l<.
(defmacro llist (&rest numbers)
  (if (endp numbers) nil `(cons (nfix ,(car numbers)) (llist ,@(cdr numbers)))))
