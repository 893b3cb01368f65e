; Each theorem needs a different kind of lemma.

(defun glue (x y) (if (endp x) y (cons (car x) (glue (cdr x) y))))
(defun flip (x) (if (endp x) nil (glue (flip (cdr x)) (list (car x)))))
(defun turn (x done) (if (endp x) done (turn (cdr x) (cons (car x) done))))
(defun size (x) (if (endp x) 0 (+ 1 (size (cdr x)))))

; A constant in the place of an accumulator.
;; expect: proved
;; says: Lemma discovery found 1 lemma
;; says: (equal (turn x y) (glue (flip x) y))
(thm (equal (turn x nil) (flip x)))

; The lemma was not kept.
;; expect: unknown
(thm (equal (turn x y) (glue (flip x) y)) :hints (("Goal" :do-not-induct t)))

; A variable that must be taken apart.
;; expect: proved
;; says: size-of-glue
(thm (equal (size (glue x x)) (* 2 (size x))))

; Functions that are arithmetic in disguise.
(definec add (n :nat m :nat) :nat (if (zp n) m (+ 1 (add (- n 1) m))))
(definec multiply (n :nat m :nat) :nat (if (zp n) 0 (add m (multiply (- n 1) m))))
;; expect: proved
;; says: add-as-sum
(thm (implies (and (natp a) (natp b))
              (equal (multiply (add a b) (add a a)) (multiply (add b a) (multiply 2 a)))))

; A function that cannot be run.
(defstub weight (*) => *)
(defun weights (x) (if (endp x) nil (cons (weight (car x)) (weights (cdr x)))))
(defun weigh (x done) (if (endp x) done (weigh (cdr x) (cons (weight (car x)) done))))
;; expect: proved
;; says: Lemma discovery found
(thm (equal (weigh x nil) (flip (weights x))))

; Two accumulators.
(definec fib (n :nat) :nat (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(definec climb (n :nat a :nat b :nat) :nat (if (zp n) a (climb (- n 1) b (+ a b))))
;; expect: proved
;; says: climb-as-sum
(thm (implies (natp n) (equal (climb n 0 1) (fib n))))

; An induction that no function suggests.
(definec cycle (n :nat x :tl) :tl
  (if (or (zp n) (endp x)) x (cycle (- n 1) (append (cdr x) (list (car x))))))
;; expect: proved
;; says: (defun induction-on-x
(thm (implies (and (tlp x) (tlp y)) (equal (cycle (len x) (append x y)) (append y x))))

; A false claim gets a counterexample, and no lemma.
;; expect: falsified
;; never says: Lemma discovery
(thm (equal (turn x nil) x))

(acl2s-defaults :set lemma-discovery nil)
;; expect: unknown
(thm (equal (turn x nil) (flip x)))

; With the printed lemma, the theorem needs no discovery.
(defthm turn-as-glue (equal (turn x y) (glue (flip x) y)))
(thm (equal (turn x nil) (flip x)))
