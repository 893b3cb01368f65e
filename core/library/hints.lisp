; What computed hints are written with. An error triple is (mv error value state).

(defmacro value (x)
  `(mv nil ,x state))

(defmacro er-let* (bindings body)
  (if (endp bindings)
      body
    `(mv-let (er-let*-error ,(caar bindings) state)
       ,(cadar bindings)
       (if er-let*-error (mv er-let*-error nil state) (er-let* ,(cdr bindings) ,body)))))

; While a hint runs, the tester answers in place of this function.
(defun clause-counterexample (clause)
  (declare (xargs :mode :program) (ignore clause))
  (hard-error 'test-clause "Only a hint can test a clause." nil))

(defun test-clause (clause state)
  (declare (xargs :mode :program))
  (value (clause-counterexample clause)))

(defconst *initial-clause-id* '((0) nil . 0))

; The arithmetic books' hints for turning on non-linear reasoning, which Weir has on already.
(defmacro nonlinearp-default-hint (&rest arguments)
  (declare (ignore arguments))
  nil)

(defmacro nonlinearp-default-hint++ (&rest arguments)
  (declare (ignore arguments))
  nil)
