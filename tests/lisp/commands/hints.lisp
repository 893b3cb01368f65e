(acl2s-defaults :set lemma-discovery nil)

; Nothing is known of these but what a hint cites.
(encapsulate (((f *) => *) ((g *) => *))
  (local (defun f (x) x))
  (local (defun g (x) x))
  (defthm f-is-id (equal (f x) x) :rule-classes nil)
  (defthm g-is-id (equal (g x) x) :rule-classes nil))

;; expect: unknown
(thm (equal (f 1) 1))

;; expect: proved
(thm (equal (f 1) 1) :hints (("Goal" :use (:instance f-is-id (x 1)))))

;; expect: proved
(thm (equal (f (g y)) (g y)) :hints (("Goal" :by f-is-id)))

;; expect: unknown
;; says: not an instance
(thm (equal (g y) y) :hints (("Goal" :by f-is-id)))

;; expect: proved
(thm (equal (g x) x) :hints (("Goal" :or ((:use f-is-id) (:use g-is-id)))))

;; expect: proved
(thm (equal (f x) x)
     :hints (("Goal" :cases ((consp x))) ("Subgoal 1" :use f-is-id) ("Subgoal 2" :use f-is-id)))

;; expect: proved
;; says: wherever simplification stopped
(thm (equal (f x) x) :hints (("Subgoal 7.3" :use f-is-id)))

;; expect: error
;; says: Did you mean f-is-id?
(thm (equal (f x) x) :hints (("Goal" :use f-is-it)))

;; expect: error
;; says: not a variable of that theorem
(thm (equal (f x) x) :hints (("Goal" :use (:instance f-is-id (y x)))))

;; expect: error
;; says: parentheses of its own
(thm (equal (f x) x) :hints ("Goal" :use f-is-id))

;; expect: error
;; says: Did you mean :induct?
(thm (equal (f x) x) :hints (("Goal" :indcut x)))

(defun size (l) (if (endp l) 0 (+ 1 (size (cdr l)))))

;; expect: unknown
(thm (equal (size l) (len l)) :hints (("Goal" :do-not-induct t)))

;; expect: proved
(thm (equal (size l) (len l)) :hints (("Goal" :induct (size l))))

;; expect: unknown
(thm (equal (size (cons a l)) (+ 1 (size l))) :hints (("Goal" :do-not simplify :do-not-induct t)))

(defund wrap (x) (list x))

;; expect: unknown
(thm (equal (car (wrap x)) x))

;; expect: proved
(thm (equal (car (wrap x)) x) :hints (("Goal" :expand ((:free (y) (wrap y))))))

(deftheory wrapping '(wrap))

;; expect: proved
(thm (equal (car (wrap x)) x)
     :hints (("Goal" :in-theory (union-theories (current-theory :here) (theory 'wrapping)))))

(in-theory (enable wrapping))

;; expect: unknown
(thm (equal (car (wrap x)) x) :hints (("Goal" :hands-off (wrap))))

; Computed hints.

;; expect: proved
(thm (equal (f x) x) :hints ((and stable-under-simplificationp '(:use f-is-id))))

;; expect: proved
(thm (equal (f x) (g x))
     :hints ((and (equal id *initial-clause-id*)
                  '(:computed-hint-replacement ('(:use g-is-id)) :use f-is-id))))

;; expect: proved
(thm (implies (natp x) (equal (f x) x)) :hints ((and type-facts '(:use f-is-id))))

;; expect: proved
(thm (implies (consp x) (equal (f (cdr x)) (cdr x)))
     :hints (("Goal" :backtrack (and (eq processor 'eliminate-destructors-clause)
                                     '(:use (:instance f-is-id (x (cdr x))))))))

;; expect: error
(thm (equal (f x) x) :hints ((car no-such-variable)))

(add-default-hints '('(:use f-is-id)))
;; expect: proved
(thm (equal (f x) x))
(set-default-hints nil)

(add-override-hints '((and keyword-alist (list* :use 'g-is-id keyword-alist))))
;; expect: proved
(thm (equal (f x) (g x)) :hints (("Goal" :use f-is-id)))
(set-override-hints nil)

;; expect: unknown
(thm (equal (f x) (g x)) :hints (("Goal" :use f-is-id)))
