; Ordinals, as the measures of recursive functions use them.

(defthm o<-of-naturals
  (implies (and (not (consp x)) (not (consp y))) (equal (o< x y) (< x y)))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm o<-irreflexive
  (not (o< x x)))

(defthm o<-asymmetric
  (implies (o< x y) (not (o< y x)))
  :rule-classes :forward-chaining)

(defthm o<-transitive
  (implies (and (o< x y) (o< y z)) (o< x z)))

(defthm o<-trichotomy
  (implies (and (not (o< y x)) (o-p x) (o-p y)) (equal (o< x y) (not (equal x y))))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm o-p-of-naturals
  (implies (not (consp x)) (equal (o-p x) (natp x)))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm o-p-is-a-natural-or-a-cons
  (implies (o-p x) (or (natp x) (consp x)))
  :rule-classes :compound-recognizer)

(defthm nothing-is-below-zero
  (implies (o-p x) (not (o< x 0))))

(defthm o+-of-naturals
  (implies (and (natp x) (natp y)) (equal (o+ x y) (+ x y))))

(defthm o*-of-naturals
  (implies (and (natp x) (natp y)) (equal (o* x y) (* x y))))

(defthm o-first-expt-of-o+
  (implies (and (o-p x) (o-p y))
           (equal (o-first-expt (o+ x y))
                  (if (o< (o-first-expt x) (o-first-expt y)) (o-first-expt y) (o-first-expt x)))))

(defthm o-p-of-o+
  (implies (and (o-p x) (o-p y)) (o-p (o+ x y))))

(defthm o<g-when-o-p
  (implies (o-p x) (o<g x)))
