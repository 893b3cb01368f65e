; The laws of mget and mset, which hold of every object.

(encapsulate ()
  (local (defthm mset-wf-is-bounded
           (implies (and (well-formed-map r) (mset-wf a v r) (<< b a) (or (null r) (<< b (caar r))))
                    (<< b (caar (mset-wf a v r))))))

  (local (defthm mset-wf-is-well-formed
           (implies (well-formed-map r) (well-formed-map (mset-wf a v r)))))

  (local (defthm mget-wf-below-the-keys
           (implies (and (well-formed-map r) (<< a (caar r))) (not (mget-wf a r)))))

  (local (defthm mget-wf-of-mset-wf
           (implies (well-formed-map r)
                    (equal (mget-wf a (mset-wf b v r)) (if (equal a b) v (mget-wf a r))))))

  (local (defthm mset-wf-of-mget-wf
           (implies (well-formed-map r) (equal (mset-wf a (mget-wf a r) r) r))))

  (local (defthm mset-wf-twice
           (implies (well-formed-map r) (equal (mset-wf a y (mset-wf a x r)) (mset-wf a y r)))))

  (local (defthm mset-wf-commutes
           (implies (and (well-formed-map r) (not (equal a b)))
                    (equal (mset-wf b y (mset-wf a x r)) (mset-wf a x (mset-wf b y r))))
           :rule-classes ((:rewrite :loop-stopper ((b a mset-wf))))))

  (local (defthm acl2->map-is-well-formed
           (well-formed-map (acl2->map x))))

  (local (defthm acl2->map-of-map->acl2
           (implies (well-formed-map x) (equal (acl2->map (map->acl2 x)) x))))

  (local (defthm map->acl2-of-acl2->map
           (equal (map->acl2 (acl2->map x)) x)))

  (local (defthm good-map-is-well-formed
           (implies (good-map x) (well-formed-map x))))

  (local (defthm good-map-needs-no-wrapping
           (implies (good-map x) (and (equal (acl2->map x) x) (equal (map->acl2 x) x)))))

  (local (defthm good-map-of-mset-wf
           (implies (and (good-map r) (wf-keyp a)) (good-map (mset-wf a v r)))))

  (local (defthm acl2-count-of-mget-wf
           (implies (mget-wf a r) (< (acl2-count (mget-wf a r)) (acl2-count r)))
           :rule-classes :linear))

  (defthm mget-makes-smaller
    (implies (and (mget a x) (wf-keyp a)) (< (acl2-count (mget a x)) (acl2-count x)))
    :rule-classes :linear)

  (local (in-theory (disable acl2->map map->acl2)))

  (defthm mget-of-mset
    (equal (mget a (mset b v r)) (if (equal a b) v (mget a r))))

  (defthm mset-same-mget
    (equal (mset a (mget a r) r) r))

  (defthm mset-same-mset
    (equal (mset a y (mset a x r)) (mset a y r)))

  (defthm mset-diff-mset
    (implies (not (equal a b)) (equal (mset b y (mset a x r)) (mset a x (mset b y r))))
    :rule-classes ((:rewrite :loop-stopper ((b a mset)))))

  (defthm mget-of-nil
    (not (mget a nil)))

  (defthm good-map-of-mset
    (implies (and (good-map r) (wf-keyp a)) (good-map (mset a v r))))

  (defthm mget-needs-an-entry
    (implies (and (mget a r) (good-map r)) (consp r))
    :rule-classes :forward-chaining))

(in-theory (disable mget mset good-map))

(defthm mset-is-not-nil
  (implies v (mset a v r))
  :hints (("Goal" :use (:instance mget-of-mset (b a)) :in-theory (disable mget-of-mset))))

(defthm good-map-is-an-alist
  (implies (good-map x) (and (alistp x) (true-listp x)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable good-map))))
