;$ACL2s-SMode$;Beginner
; In Beginner mode a list is a true list, a test is a Boolean, and first needs a cons.

; The stricter built-ins.
;; expect: value (NIL T 1 (2) 2)
(list (listp '(1 . 2)) (listp '(1 2)) (first '(1 2)) (rest '(1 2)) (second '(1 2)))
;; expect: error
(first nil)
;; expect: error
(second '(1))
;; expect: error
(len 3)
;; says: a test must be t or nil, not 0
;; expect: error
(if 0 1 2)
;; expect: error
(cond (0 1) (t 2))

(defunc abs (x)
  :input-contract (rationalp x)
  :output-contract (rationalp (abs x))
  (if (< x 0) (unary-- x) x))

(defunc twin (l)
  :input-contract (listp l)
  :output-contract (listp (twin l))
  (if (endp l) nil (cons (first l) (cons (first l) (twin (rest l))))))

; They mean what the usual ones mean.
;; expect: proved
(thm (implies (listp l) (equal (len (twin l)) (* 2 (len l)))))
;; expect: proved
(thm (implies (listp l) (equal (rev (rev l)) l)))

; The list may be empty.
;; expect: falsified
(defunc front (l) :input-contract (listp l) :output-contract t (first l))

; The test may not be a Boolean.
;; says: a test must be t or nil, and x can
;; expect: falsified
(defunc truth (x) :input-contract t :output-contract t (if x t nil))

(defdata pile (cons nat list))
;; expect: value (T NIL)
(list (pilep '(1 2)) (pilep '(1 2 . 3)))
