; Each rule is the only way to the theorem after it.
(acl2s-defaults :set lemma-discovery nil)

(defund size (l) (if (endp l) 0 (+ 1 (size (cdr l)))))
(defthm size-is-bounded (<= (size l) (len l))
  :rule-classes :linear :hints (("Goal" :in-theory (enable size))))
;; expect: proved
(thm (< (size l) (+ 1 (len l))))

(defund smallp (x) (and (natp x) (< x 9)))
(defthm smallp-is-natural (implies (smallp x) (natp x))
  :rule-classes :compound-recognizer :hints (("Goal" :in-theory (enable smallp))))
(defthm smallp-is-below-nine (implies (smallp x) (< x 9))
  :rule-classes :forward-chaining :hints (("Goal" :in-theory (enable smallp))))
;; expect: proved
(thm (implies (smallp x) (and (integerp x) (<= x 8))))

(defthm size-opens (equal (size l) (if (consp l) (+ (size (cdr l)) 1) 0))
  :rule-classes ((:definition :controller-alist ((size t))))
  :hints (("Goal" :in-theory (enable size))))
;; expect: proved
(thm (equal (size (cons a l)) (+ 1 (size l))))

(defun same-len (x y) (equal (len x) (len y)))
;; expect: error
;; says: not known to be an equivalence
(defcong same-len equal (len x) 1)
(defequiv same-len)
(defcong same-len equal (len x) 1)
(defund mirror (l) (rev l))
(defthm mirror-keeps-len (same-len (mirror l) l) :hints (("Goal" :in-theory (enable mirror))))
(in-theory (disable same-len))
;; expect: proved
(thm (equal (len (mirror l)) (len l)) :hints (("Goal" :do-not-induct t)))

;; expect: falsified
(defequiv <)

;; expect: falsified
;; says: does not follow
(defthm weak (<= 0 (len l)) :rule-classes ((:linear :corollary (< 0 (len l)))))

;; expect: error
;; says: Did you mean :linear?
(defthm weak (<= 0 (len l)) :rule-classes :liner)

;; expect: error
;; says: cannot be stored
(defthm weak (<= 0 (len l)) :rule-classes :equivalence)

;; expect: proved
;; says: not a rule
(defthm pairs-are-true (implies (consp x) x))

; The rules about each list type stay out of a proof that mentions none.
;; expect: proved
(with-prover-step-limit 100000
  (thm (iff (member-equal e (union-equal a b)) (or (member-equal e a) (member-equal e b)))))
