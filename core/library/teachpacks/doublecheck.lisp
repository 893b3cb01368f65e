; Properties, as Dracula and Proof Pad write them. A property claims that its :where conditions
; imply its body. Weir draws test values from those conditions, so the generators only have to be
; well formed: called directly, each gives one typical value.

(defun doublecheck-conditions (parts)
  (declare (xargs :mode :program))
  (cond ((atom parts) nil)
        ((not (keywordp (car parts))) (doublecheck-conditions (cdr parts)))
        ((eq (car parts) :where) (cons (cadr parts) (doublecheck-conditions (cddr parts))))
        ((member (car parts) '(:value :limit)) (doublecheck-conditions (cddr parts)))
        (t (er hard? 'defproperty "After a variable come :value, :where and :limit, not ~x0."
               (car parts)))))

(defun doublecheck-theorem (name parts)
  (declare (xargs :mode :program))
  (cond ((member (car parts) '(:repeat :limit)) (doublecheck-theorem name (cddr parts)))
        ((or (atom (cdr parts)) (not (true-listp (car parts))))
         (er hard? 'defproperty "Write (defproperty name (x :value generator :where test) body)."))
        (t (let ((conditions (doublecheck-conditions (car parts))))
             `(defthm ,name
                ,(if conditions `(implies (and ,@conditions) ,(cadr parts)) (cadr parts))
                ,@(cddr parts))))))

(defmacro defproperty (name &rest parts)
  (doublecheck-theorem name parts))

(defmacro check-properties ()
  '(progn))

(defmacro defrandom (name formals body)
  `(defun ,name ,formals (declare (xargs :mode :program)) ,body))

(defrandom random-boolean () t)
(defrandom random-symbol () 'a)
(defrandom random-char () #\a)
(defrandom random-string () "abc")
(defrandom random-number () 1/2)
(defrandom random-rational () 1/2)
(defrandom random-integer () -1)
(defrandom random-natural () 1)
(defrandom random-data-size () 1)
(defrandom random-between (low high) (floor (+ low high) 2))
(defrandom random-atom () 'a)
(defrandom random-sexp () '(a 1))
(defrandom random-element-of (choices) (car choices))
(defrandom random-list-of-length (element size) (make-list size :initial-element element))

(defmacro random-list-of (element &key (size '1))
  (list 'random-list-of-length element size))

(defmacro random-sexp-of (element &key (size '1))
  (list 'random-list-of-length element size))

(defmacro random-case (choice &rest others)
  (declare (ignore others))
  choice)
