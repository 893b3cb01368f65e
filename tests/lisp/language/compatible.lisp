;$ACL2s-SMode$;Compatible

;; expect: value "ACL2"
(symbol-package-name 'tide)

; A book has the mode of its own mode line, which ends with it.
(include-book "books/beginner")

;; expect: value (NIL T)
(list *dotted-is-list* (listp '(1 . 2)))
