; A repair of a claim's contracts says nothing about the claim.

(definec total (l :nat-list) :nat (if (endp l) 0 (+ (car l) (total (cdr l)))))

;; expect: error
;; says: Counterexample: l =
;; never says: the claim is proved
(property (l :tl) (< (total l) 0))
