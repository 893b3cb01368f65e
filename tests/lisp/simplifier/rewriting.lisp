; The rewriter's own choices, with induction switched off where they alone must do the work.
;; switches: --no-lemma-discovery --no-testing

(in-package "ACL2")

(defstub f (x) t)
(defstub g (x y) t)

; A rule matches a sum whatever its order and grouping.
(encapsulate (((h *) => *))
  (local (defun h (x) (declare (ignore x)) 0))
  (defthm h-of-sum (equal (h (+ (f y) x)) (h x))))
(thm (equal (h (+ a b (f c))) (h (+ b a))))

; A rule that only rearranges a sum does not fight the normal form.
(defthm fold-products (equal (+ (* a b) (* a c)) (* a (+ b c))))
(thm (equal (f (* x (+ y z))) (f (+ (* z x) (* x y)))))

; Recursion on a constant is unrolled.
(thm (equal (nth 2 (list a b c d)) c) :hints (("Goal" :do-not-induct t)))
(thm (equal (mv-nth 1 x) (cadr x)))

; The type of a function is inferred through `endp` and its like.
(defun from (a x) (cond ((endp x) nil) ((eql a (car x)) x) (t (from a (cdr x)))))
(thm (implies (from a x) (consp (from a x))) :hints (("Goal" :do-not-induct t)))

; A hypothesis about a type does not displace the induction that the function suggests.
(defun skip (n x) (if (zp n) x (skip (- n 1) (cdr x))))
(thm (implies (true-listp x) (true-listp (skip n x))))

; Nothing is a part of itself, or its own negation.
(thm (not (equal x (cons y (cons x z)))))
(thm (implies (consp x) (not (equal (cddr x) x))))
(thm (not (equal x (not x))))

; A variable gives way to what it is equivalent to, but only where that is enough.
(defun same-length (x y) (equal (len x) (len y)))
(defequiv same-length)
(defun emptyp (x) (equal (len x) 0))
(defcong same-length equal (emptyp x) 1)
(in-theory (disable same-length emptyp))
(thm (implies (and (same-length x (f y)) (emptyp x)) (emptyp (f y))))
;; expect: unknown
(thm (implies (same-length x (f y)) (equal (car x) (car (f y)))))

; A goal that is stuck splits on what a forced rule lacked.
(defun pick (x) (if (integerp x) x 0))
(defthm pick-of-integer (implies (force (integerp x)) (equal (pick x) x)))
(defthm pick-of-other (implies (not (integerp x)) (equal (pick x) 0)))
(in-theory (disable pick (:type-prescription pick)))
(thm (rationalp (pick y)))

; The library's lemma gives way to one of the user's that would loop with it.
(defthm append-to-the-left (equal (append x (append y z)) (append (append x y) z)))
(thm (equal (f (append a (append b c))) (f (append (append a b) c))))
(in-theory (disable append-to-the-left))

; The library's lemmas do not bring in a function whose name the user has taken.
(defun rev (x) (if (endp x) nil (append (rev (cdr x)) (list (car x)))))
(defthm revappend-is-rev (equal (revappend x y) (append (rev x) y)))

; A loop of the user's own rules is named.
(defun p (x) x)
(defun q (x) x)
(defthm p-to-q (equal (p x) (q x)))
(in-theory (disable p-to-q))
(defthm q-to-p (equal (q x) (p x)))
(in-theory (enable p-to-q))
;; expect: unknown|error|timeout
;; says: p-to-q
(thm (equal (f (p x)) (g x x)))

; A rule that loops is left out where it does, if the proof can do without it.
(defun always (x) (or (consp x) (atom x)))
(defthm always-again (equal (always x) (always (list x))))
;; says: Rewriting loops with always-again
(thm (always y) :hints (("Goal" :in-theory (disable (:type-prescription always)))))

; If it cannot, the loop is what the failure reports.
(defstub perhaps (x) t)
(defaxiom perhaps-again (equal (perhaps x) (perhaps (list x))))
;; says: Rewriting loops: the rule perhaps-again keeps firing.
;; expect: unknown
(thm (perhaps y))

; A conclusion can use every hypothesis of a long clause.
(defun variables (n)
  (if (zp n) nil (cons (packn (list 'x n)) (variables (- n 1)))))
(defun all-natural (variables)
  (if (endp variables) nil (cons `(natp ,(car variables)) (all-natural (cdr variables)))))
(make-event `(thm (implies (and ,@(all-natural (variables 90))) (natp (+ ,@(variables 90))))))
