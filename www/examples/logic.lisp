; Claims about Booleans need no induction, only cases.

(property de-morgan (p :bool q :bool)
  (iff (not (and p q))
       (or (not p) (not q))))

(property peirce (p :bool q :bool)
  (implies (implies (implies p q) p) p))

; An implication is not its converse.
(property (p :bool q :bool)
  (iff (implies p q) (implies q p)))
