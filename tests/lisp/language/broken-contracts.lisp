; Definitions that are well formed and wrong. Each is refused with an input that shows why.

;; says: it needs that (len l) is a number other than 0
;; counterexample: ((L NIL))
(definec share (l :tl) :rational (/ 1 (len l)))

;; says: before can break its output contract
;; counterexample: ((N 0))
(definec before (n :nat) :nat (- n 1))

;; says: no case of this match covers
;; counterexample: ((L NIL))
(definec opening (l :tl) :all (match l ((f . &) f)))

;; says: calls itself with the same arguments
;; expect: unknown
(definec size (l :tl) :nat (if (endp l) 0 (+ 1 (size l))))
