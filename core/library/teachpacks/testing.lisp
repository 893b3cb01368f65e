; Unit tests, as Dracula and Proof Pad write them.

(defmacro check-expect (actual expected)
  (list 'check= actual expected))

(defmacro check-within (actual expected tolerance)
  `(check (<= (abs (- ,actual ,expected)) ,tolerance)))

(defmacro check-error (expression message)
  (declare (ignore message))
  (list 'must-fail expression))

(defmacro generate-report ()
  '(progn))
