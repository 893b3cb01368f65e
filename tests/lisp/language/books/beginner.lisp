;$ACL2s-SMode$;Beginner
(defconst *dotted-is-list* (listp '(1 . 2)))
