; Terms as data, for macros, hints and syntaxp.

(defun quotep (x)
  (declare (xargs :guard t))
  (and (consp x) (equal (car x) 'quote)))

(defun kwote (x)
  (declare (xargs :guard t))
  (list 'quote x))

(defun kwote-lst (lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst) nil (cons (kwote (car lst)) (kwote-lst (cdr lst)))))

(defun fn-symb (x)
  (declare (xargs :guard t))
  (and (consp x) (not (quotep x)) (car x)))

(mutual-recursion
 (defun pseudo-termp (x)
   (declare (xargs :guard t))
   (cond ((atom x) (symbolp x))
         ((quotep x) (and (consp (cdr x)) (null (cddr x))))
         (t (and (true-listp x)
                 (pseudo-term-listp (cdr x))
                 (or (symbolp (car x))
                     (and (true-listp (car x))
                          (equal (len (car x)) 3)
                          (equal (caar x) 'lambda)
                          (symbol-listp (cadar x))
                          (pseudo-termp (caddar x))
                          (equal (len (cadar x)) (len (cdr x)))))))))

 (defun pseudo-term-listp (lst)
   (declare (xargs :guard t))
   (if (consp lst)
       (and (pseudo-termp (car lst)) (pseudo-term-listp (cdr lst)))
     (equal lst nil))))

; Nests a function of two arguments over a list of two or more.
(defun xxxjoin (fn args)
  (declare (xargs :guard (and (true-listp args) (cdr args))))
  (if (cddr args) (list fn (car args) (xxxjoin fn (cdr args))) (cons fn args)))

(defun conjoin (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) ''t)
        ((endp (cdr l)) (car l))
        (t (list 'if (car l) (conjoin (cdr l)) ''nil))))

(defun disjoin (lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) ''nil)
        ((endp (cdr lst)) (car lst))
        (t (list 'if (car lst) ''t (disjoin (cdr lst))))))
