; Terms are shown in the spelling that the user last chose.

(defstub fine (x) t)

;; says: (implies (and (true-listp (cdr x)) (consp x)) (fine (cadr x)))
;; expect: unknown
(thm (implies (and (true-listp x) (consp x)) (fine (cadr x)))
  :hints (("Goal" :do-not '(eliminate-destructors) :do-not-induct t)))

;; says: (=> (^ (tlp x) (! (fine x))) (fine (first x)))
;; expect: unknown
(thm (=> (^ (tlp x) (! (fine x))) (fine (first x))) :hints (("Goal" :do-not-induct t)))

; A form that shows no preference leaves it as it was.
(definec opening (l :tl) :all (if (endp l) nil (first l)))

;; says: (tlp 3) is false
;; expect: error
(opening 3)
