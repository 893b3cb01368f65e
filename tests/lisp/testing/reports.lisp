; What is said about a test.

;; expect: falsified
;; says: (rev (rev x)) is nil, but x is 0
;; says: To see it fail
(thm (equal (rev (rev x)) x))

;; says: The hypotheses contradict each other
(top-level-test? (implies (and (natp n) (< n 0)) (equal n 1)))

;; expect: proved
;; says: The hypotheses contradict each other
(property (x y :nat) :hyps (and (< x y) (< y x)) (equal x 1))
;; never says: contradict
(thm (implies (equal (* 3 n) 3003) (< 1000 n)))

(defun never (x) (and (consp x) (or (< (car x) 0) (never (cdr x)))))
;; says: (never l) blocked the most
(top-level-test? (implies (and (nat-listp l) (never l)) (equal l 1)))

; A trial without a value is no counterexample.
(defstub opaque (x) t)
;; expect: passed
;; says: The trials had no value
(top-level-test? (opaque x))
(definec half (n :nat) :rational (/ n 2))
;; expect: passed
(top-level-test? (implies (stringp s) (equal (half s) 'anything)))
(defun spin (n) (declare (xargs :mode :program)) (spin n))
;; expect: passed
(top-level-test? (spin n))

; Each way of sampling can be chosen.
(acl2s-defaults :set search-strategy :simple)
(acl2s-defaults :set sampling-method :be)
;; says: 4 tried
(top-level-test? (implies (and (booleanp p) (booleanp q)) (iff (and p q) (and q p))))
;; expect: passed
(top-level-test? (implies (natp n) (< n 1000)))
(acl2s-defaults :set sampling-method :uniform-random)
;; counterexample: ((N 1000))
(top-level-test? (implies (natp n) (< n 1000)))
(acl2s-defaults :set sampling-method :random)
;; counterexample: ((N 3))
(top-level-test? (implies (natp n) (< n 3)))
;; expect: error
(acl2s-defaults :set sampling-method :lucky)

; Trials without a value are not blamed on hypotheses.
(defstub unknowable (x) t)
;; says: had no value
;; never says: satisfied the hypotheses,
;; expect: unknown
(thm (unknowable x))
