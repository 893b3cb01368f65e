; Sets, known by their elements.

(defthm set::setp-is-a-true-list
  (implies (set::setp x) (true-listp x))
  :rule-classes :compound-recognizer)

(defthm set::nonempty-is-a-set
  (implies (not (set::empty x)) (and (set::setp x) (consp x)))
  :rule-classes :forward-chaining)

(defthm set::empty-set-is-nil
  (implies (and (set::empty x) (set::setp x)) (equal x nil))
  :rule-classes :forward-chaining)

(defthm set::tail-count
  (implies (not (set::empty x)) (< (acl2-count (set::tail x)) (acl2-count x)))
  :rule-classes :linear)

(defthm set::head-count
  (implies (not (set::empty x)) (< (acl2-count (set::head x)) (acl2-count x)))
  :rule-classes :linear)

(defthm set::sfix-produces-set
  (set::setp (set::sfix x)))

(defthm set::sfix-set-identity
  (implies (set::setp x) (equal (set::sfix x) x)))

(defthm set::sfix-when-empty
  (implies (set::empty x) (equal (set::sfix x) nil)))

(defthm set::empty-sfix-cancel
  (equal (set::empty (set::sfix x)) (set::empty x)))

(defthm set::tail-produces-set
  (set::setp (set::tail x)))

(encapsulate ()
  (local (defthm car-of-insert
           (equal (car (set::insert a x))
                  (if (or (set::empty x) (<< a (car x))) a (car x)))))

  (defthm set::insert-produces-set
    (set::setp (set::insert a x))))

(defthm set::insert-never-empty
  (not (set::empty (set::insert a x))))

(defthm set::insert-head-tail
  (implies (not (set::empty x)) (equal (set::insert (set::head x) (set::tail x)) x)))

(encapsulate ()
  (local (defthm in-is-member
           (iff (set::in a x) (and (set::setp x) (member-equal a x)))))

  (local (defthm member-of-insert
           (iff (member-equal a (set::insert b x))
                (or (equal a b) (and (set::setp x) (member-equal a x))))))

  (defthm set::in-insert
    (iff (set::in a (set::insert b x)) (or (equal a b) (set::in a x))))

  (local (defthm cardinality-is-len
           (equal (set::cardinality x) (if (set::setp x) (len x) 0))))

  (local (defthm nothing-is-below-the-head
           (implies (and (set::setp x) (<< a (car x))) (not (member-equal a x)))))

  (defthm set::insert-cardinality
    (equal (set::cardinality (set::insert a x))
           (if (set::in a x) (set::cardinality x) (+ 1 (set::cardinality x)))))

  (defthm set::insert-identity
    (implies (set::in a x) (equal (set::insert a x) x)))

  (defthm set::in-sfix-cancel
    (equal (set::in a (set::sfix x)) (set::in a x)))

  (defthm set::head-unique
    (not (set::in (set::head x) (set::tail x))))

  (defthm set::head-minimal
    (implies (<< a (set::head x)) (not (set::in a x)))
    :rule-classes nil)

  (defthm set::head-and-tail-decide
    (implies (and (not (set::empty x)) (not (set::empty y))
                  (equal (set::head x) (set::head y)) (equal (set::tail x) (set::tail y)))
             (equal x y))
    :rule-classes nil))

(in-theory (disable set::setp set::empty set::sfix set::head set::tail set::insert))

(defthm set::never-in-empty
  (implies (set::empty x) (not (set::in a x))))

(defthm set::in-head
  (equal (set::in (set::head x) x) (not (set::empty x))))

(defthm set::in-tail
  (implies (set::in a (set::tail x)) (set::in a x))
  :rule-classes :forward-chaining
  :hints (("Goal" :expand (set::in a x) :in-theory (enable set::tail))))

(defthm set::delete-set
  (set::setp (set::delete a x)))

(defthm set::union-set
  (set::setp (set::union x y)))

(defthm set::intersect-set
  (set::setp (set::intersect x y)))

(defthm set::difference-set
  (set::setp (set::difference x y)))

(defthm set::mergesort-set
  (set::setp (set::mergesort x)))

(defthm set::delete-in
  (iff (set::in a (set::delete b x)) (and (not (equal a b)) (set::in a x))))

(defthm set::union-in
  (iff (set::in a (set::union x y)) (or (set::in a x) (set::in a y))))

(defthm set::intersect-in
  (iff (set::in a (set::intersect x y)) (and (set::in a x) (set::in a y)))
  :hints (("Goal" :induct (set::intersect x y))))

(defthm set::difference-in
  (iff (set::in a (set::difference x y)) (and (set::in a x) (not (set::in a y))))
  :hints (("Goal" :induct (set::difference x y))))

(defthm set::in-mergesort
  (iff (set::in a (set::mergesort x)) (member-equal a x)))

(defthm set::subset-in
  (and (implies (and (set::subset x y) (set::in a x)) (set::in a y))
       (implies (and (set::subset x y) (not (set::in a y))) (not (set::in a x))))
  :rule-classes ((:rewrite :backchain-limit-lst 2)))

; An element of x that y lacks, if there is one.
(defun set::stray (x y)
  (declare (xargs :guard (and (set::setp x) (set::setp y))))
  (cond ((set::empty x) nil)
        ((set::in (set::head x) y) (set::stray (set::tail x) y))
        (t (set::head x))))

(defthm set::pick-a-point
  (implies (implies (set::in (set::stray x y) x) (set::in (set::stray x y) y))
           (set::subset x y)))

(defthm set::pick-a-missing-point
  (implies (implies (not (set::in (set::stray x y) y)) (not (set::in (set::stray x y) x)))
           (set::subset x y)))

(in-theory (disable set::stray))

(encapsulate ()
  (local (defun both-tails (x y)
           (if (set::empty x) y (both-tails (set::tail x) (set::tail y)))))

  (local (defthm heads-agree
           (implies (and (set::subset x y) (set::subset y x) (not (set::empty x)))
                    (and (not (set::empty y)) (equal (set::head x) (set::head y))))
           :rule-classes nil
           :hints (("Goal" :use ((:instance set::head-minimal (a (set::head y)))
                                 (:instance set::head-minimal (a (set::head x)) (x y)))
                    :expand ((set::subset x y) (set::subset y x))))))

  (local (defthm subset-of-the-tail
           (implies (and (set::subset x y) (not (set::in (set::head y) x)))
                    (set::subset x (set::tail y)))))

  (defthm set::double-containment
    (implies (and (set::setp x) (set::setp y) (set::subset x y) (set::subset y x))
             (equal x y))
    :rule-classes nil
    :hints (("Goal" :induct (both-tails x y))
            ("Subgoal *1/2" :use (heads-agree set::head-and-tail-decide set::head-unique
                                  (:instance set::head-unique (x y)))))))

; Double containment, tried only where one side is made by an operation on sets.

(defthm set::equal-of-insert
  (implies (and (set::setp z) (set::subset (set::insert a x) z) (set::subset z (set::insert a x)))
           (equal (equal (set::insert a x) z) t))
  :hints (("Goal" :use (:instance set::double-containment (x (set::insert a x)) (y z)))))

(defthm set::equal-of-delete
  (implies (and (set::setp z) (set::subset (set::delete a x) z) (set::subset z (set::delete a x)))
           (equal (equal (set::delete a x) z) t))
  :hints (("Goal" :use (:instance set::double-containment (x (set::delete a x)) (y z)))))

(defthm set::equal-of-union
  (implies (and (set::setp z) (set::subset (set::union x y) z) (set::subset z (set::union x y)))
           (equal (equal (set::union x y) z) t))
  :hints (("Goal" :use (:instance set::double-containment (x (set::union x y)) (y z)))))

(defthm set::equal-of-intersect
  (implies (and (set::setp z) (set::subset (set::intersect x y) z) (set::subset z (set::intersect x y)))
           (equal (equal (set::intersect x y) z) t))
  :hints (("Goal" :use (:instance set::double-containment (x (set::intersect x y)) (y z)))))

(defthm set::equal-of-difference
  (implies (and (set::setp z) (set::subset (set::difference x y) z) (set::subset z (set::difference x y)))
           (equal (equal (set::difference x y) z) t))
  :hints (("Goal" :use (:instance set::double-containment (x (set::difference x y)) (y z)))))

(defthm set::delete-cardinality
  (equal (set::cardinality (set::delete a x))
         (if (set::in a x) (- (set::cardinality x) 1) (set::cardinality x))))

(defthm set::delete-nonmember-cancel
  (implies (not (set::in a x)) (equal (set::delete a x) (set::sfix x))))

(defthm set::delete-insert-cancel
  (equal (set::delete a (set::insert a x)) (set::delete a x)))
