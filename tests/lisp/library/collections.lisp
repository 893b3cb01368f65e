; What the library knows of sets, the total order, strings and maps.

;; expect: proved
(thm (equal (set::union x y) (set::union y x)))

;; expect: proved
(thm (equal (set::intersect x (set::union y z))
            (set::union (set::intersect x y) (set::intersect x z))))

;; expect: proved
(thm (equal (set::insert a (set::insert b x)) (set::insert b (set::insert a x))))

;; expect: proved
(thm (set::subset x x))

;; expect: proved
(thm (implies (and (set::subset x y) (set::subset y z)) (set::subset x z)))

;; expect: proved
(thm (implies (set::setp x) (equal (set::union x x) x)))

;; expect: proved
(thm (implies (and (set::setp y) (set::subset x y)) (equal (set::union x y) y)))

;; expect: proved
(thm (implies (and (set::setp x) (not (set::in a x))) (equal (set::delete a (set::insert a x)) x)))

(defun ins (a x)
  (cond ((endp x) (list a))
        ((lexorder a (car x)) (cons a x))
        (t (cons (car x) (ins a (cdr x))))))

(defun ord (x) (or (endp (cdr x)) (and (lexorder (car x) (cadr x)) (ord (cdr x)))))

;; expect: proved
(thm (implies (ord x) (ord (ins a x))))

;; expect: proved
(thm (equal (ins a (ins b x)) (ins b (ins a x))))

(defun ins2 (a x)
  (cond ((endp x) (list a))
        ((<< (car x) a) (cons (car x) (ins2 a (cdr x))))
        (t (cons a x))))

;; expect: proved
(thm (equal (ins2 a (ins2 b x)) (ins2 b (ins2 a x))))

;; expect: proved
(thm (equal (length (string-append a b)) (+ (len (coerce a 'list)) (len (coerce b 'list)))))

;; expect: proved
(thm (equal (string-append (string-append a b) c) (string-append a (string-append b c))))

;; expect: proved
(thm (implies (stringp a) (equal (string-append a "") a)))

;; expect: proved
(thm (implies (stringp a) (equal (length (string-upcase a)) (length a))))

;; expect: proved
(thm (equal (mget a (mset a 1 (mset b 2 r))) 1))

;; expect: proved
(thm (equal (mset :a 1 (mset :b 2 r)) (mset :b 2 (mset :a 1 r))))

;; expect: proved
(thm (equal (cdr (assoc-equal k (put-assoc-equal k v l))) v))

;; expect: falsified
(thm (equal (set::union x x) x))

;; expect: falsified
(thm (equal (set::difference x y) (set::difference y x)))

;; expect: falsified
(thm (or (<< x y) (<< y x)))
