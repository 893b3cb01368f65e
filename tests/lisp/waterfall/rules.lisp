; Each class of rule does its work, and a formula of the wrong shape is refused.
;; switches: --no-lemma-discovery

(defun size (x) (if (atom x) 0 (+ 1 (size (cdr x)))))
(defun glue (x y) (if (atom x) y (cons (car x) (glue (cdr x) y))))
(defun tails (x) (if (atom x) nil (cons x (tails (cdr x)))))
(defun both (a b) (and a b t))

; Synonyms are opened, and a conjunction makes several rules.
(defthm glue-facts
  (and (implies (endp x) (eq (glue x y) y))
       (= (size (glue x y)) (+ (size x) (size y)))))
(thm (implies (not (consp a)) (equal (glue a b) b))
     :hints (("Goal" :in-theory (disable glue))))
(thm (equal (size (glue a b)) (size (glue b a))) :hints (("Goal" :do-not-induct t)))

; A rule that only permutes does not loop.
(defthm both-commutes (equal (both a b) (both b a)))
(thm (equal (cons (both q p) r) (cons (both p q) r))
     :hints (("Goal" :in-theory (disable both))))

(defthm tails-bound (<= (size (tails x)) (size x)) :rule-classes :linear)
(thm (< (size (tails a)) (+ 1 (size a))) :hints (("Goal" :do-not-induct t)))

(defthm glue-is-a-list
  (implies (true-listp y) (true-listp (glue x y)))
  :rule-classes :type-prescription)
(thm (not (stringp (glue a nil))) :hints (("Goal" :do-not-induct t)))

(defun smallp (x) (and (integerp x) (< 0 x) (< x 10)))
(defthm smallp-type (implies (smallp x) (posp x)) :rule-classes :compound-recognizer)
(defthm smallp-bound (implies (smallp x) (< x 10)) :rule-classes :forward-chaining)
(in-theory (disable smallp))
(thm (implies (smallp n) (and (integerp n) (< 0 n) (< n 11))))
; The recognizer rule says nothing of the values that fail the test.
;; expect: falsified
(thm (implies (posp n) (smallp n)))

(defun same-size (x y) (equal (size x) (size y)))
(defun same-emptiness (x y) (equal (consp x) (consp y)))
(defequiv same-size)
(defequiv same-emptiness)
(defthm sizes-tell-emptiness
  (implies (same-size x y) (same-emptiness x y))
  :rule-classes :refinement)
(defcong same-size equal (size x) 1)
(defthm tails-keeps-size (same-size (tails x) x))
(thm (equal (size (tails a)) (size a))
     :hints (("Goal" :do-not-induct t :in-theory (disable same-size tails-bound))))

;; says: is not a call of a function
(defthm rewrites-a-variable (implies (consp x) x))

;; expect: error
;; says: not an inequality
(defthm no-inequality (true-listp (tails x)) :rule-classes :linear)

;; expect: error
;; says: does not give the type of a call
(defthm no-type (equal (glue nil y) (car (list y))) :rule-classes :type-prescription)

;; expect: error
;; says: no hypothesis to trigger it
(defthm no-trigger (natp (size x)) :rule-classes :forward-chaining)

; Reflexive and transitive is not enough.
(defun no-longer (x y) (<= (size x) (size y)))
;; expect: error
;; says: wrong shape
(defthm no-symmetry
  (and (booleanp (no-longer x y))
       (no-longer x x)
       (implies (and (no-longer x y) (no-longer y z)) (no-longer x z)))
  :rule-classes :equivalence)

;; expect: error
;; says: wrong shape
(defthm no-congruence
  (implies (same-size x y) (equal (size (glue x y)) (size (glue y x))))
  :rule-classes :congruence)

;; expect: error
;; says: wrong shape
(defthm no-destructors (equal (car (list (size x))) (size x)) :rule-classes :elim)
