; Constrained functions and their instances.

(encapsulate (((join * *) => *))
  (local (defun join (x y) (+ x y)))
  (defthm join-associates (equal (join (join x y) z) (join x (join y z)))))

(defun join-all (l unit) (if (endp l) unit (join (car l) (join-all (cdr l) unit))))
(defthm join-all-of-join (equal (join-all l (join a b)) (join (join-all l a) b)))

;; expect: unknown
(thm (equal (join 1 2) 3))

(defun product (l unit) (if (endp l) unit (* (car l) (product (cdr l) unit))))
;; expect: proved
(thm (equal (product l (* a b)) (* (product l a) b))
     :hints (("Goal" :by (:functional-instance join-all-of-join
                                               (join binary-*) (join-all product)))))

(defun alternate (l unit) (if (endp l) unit (- (car l) (alternate (cdr l) unit))))
;; expect: falsified
(thm (equal (alternate l (- a b)) (- (alternate l a) b))
     :hints (("Goal" :use (:functional-instance join-all-of-join
                                                (join (lambda (x y) (- x y)))
                                                (join-all alternate)))))

;; expect: error
;; says: has no witness
(encapsulate (((lonely *) => *)) (defthm trivial (equal (car (cons x y)) x)))

; From here on only the logic stands between a false claim and its proof.
(acl2s-defaults :set testing-enabled nil)

; A corollary is a constraint too.
(encapsulate (((one) => *))
  (local (defun one () 1))
  (defthm one-is-natural (natp (one))
    :rule-classes ((:rewrite :corollary (equal (one) 1)))))
(defthm one-is-one (equal (one) 1) :rule-classes nil)
;; expect: falsified|unknown
(thm nil :hints (("Goal" :use (:functional-instance one-is-one (one (lambda () 2))))))

; This recursion ends only for the witness.
;; expect: unknown
(encapsulate (((next *) => *))
  (local (defun next (x) (cdr x)))
  (defun chase (x) (if (atom x) 0 (chase (next x)))))

; So does this one, which reaches the witness through a second constrained function.
;; expect: unknown
(encapsulate (((next *) => *))
  (local (defun next (x) (cdr x)))
  (encapsulate (((onward *) => *))
    (local (defun onward (x) (next x)))
    (defthm onward-is-next (equal (onward x) (next x))))
  (defun chase (x) (if (atom x) 0 (chase (onward x)))))

;; expect: unknown
(encapsulate (((keep *) => *))
  (local (defun keep (l) l))
  (sig keep ((listof :a)) => (listof :a)))

; What is exported must mean the same without the local events.
;; expect: unknown
(encapsulate ()
  (local (defun len (x) (declare (ignore x)) 0))
  (defthm len-is-zero (equal (len x) 0)))

;; expect: unknown
(encapsulate ()
  (local (defdata nat 'only))
  (defdata few (listof nat))
  (defthm few-are-symbols (implies (fewp l) (symbolp (car l)))))

(encapsulate ()
  (local (defun hidden (x) x))
  (local (defconst *width* 3))
  (make-event `(defun width () ,(hidden *width*))))
(check= (width) 3)
;; expect: error
(hidden 1)

(defsection pairs :short "Pairs."
  (local (defthm unused (equal (car (cons x y)) x)))
  (defun twin (x) (cons x x)))
(check= (twin 1) '(1 . 1))

; A form that fails half way leaves nothing.
;; expect: falsified
(progn (defun early (x) x) (check= 1 2))
;; expect: error
;; says: whose definition was not accepted
(early 1)
(defun early (x y) (cons x y))

; Quantifiers.

(defun-sk has-member (l) (exists e (member-equal e l)))
;; expect: proved
(thm (has-member (cons a l))
     :hints (("Goal" :use (:instance has-member-suff (e a) (l (cons a l))))))
;; expect: proved
(thm (not (has-member nil)))

(defun-sk all-positive (l) (forall e (implies (member-equal e l) (< 0 e))))
;; expect: proved
(thm (implies (all-positive (cons a l)) (< 0 a))
     :hints (("Goal" :in-theory (disable all-positive)
                     :use (:instance all-positive-necc (e a) (l (cons a l))))))
;; expect: unknown
(thm (all-positive l))

; Assumptions are passed on.

(defstub oracle (x) t)
(defaxiom oracle-is-natural (natp (oracle x)) :rule-classes :type-prescription)
;; expect: proved
;; says: oracle-is-natural
(defthm oracle-is-not-negative (<= 0 (oracle x)) :rule-classes nil)
;; expect: proved
;; says: oracle-is-natural
(thm (< -1 (oracle x)) :hints (("Goal" :use oracle-is-not-negative)))
;; expect: proved
;; never says: oracle-is-natural
(thm (equal (twin x) (cons x x)))

;; expect: passed
(skip-proofs (defthm oracle-is-small (< (oracle x) 9) :rule-classes :linear))
;; expect: proved
;; says: oracle-is-small
(thm (< (oracle x) 10))

;; expect: error
(encapsulate () (local (defaxiom false nil :rule-classes nil)) (defthm leak nil :rule-classes nil))

; An assumed rule that cannot bear on a definition is not held against it.
;; never says: assumed
(defun bystander (l) (if (endp l) 0 (bystander (cdr l))))

(defun anything (x y) (declare (ignore x y)) t)
(skip-proofs
 (defthm anything-is-well-founded
   (and (o-p (len x)) (implies (anything x y) (o< (len x) (len y))))
   :rule-classes :well-founded-relation))
;; says: anything-is-well-founded
(defun liar (x) (declare (xargs :measure x :well-founded-relation anything)) (not (liar x)))

; What a make-event does on the way to its event is forgotten.
(make-event (er-progn (defaxiom false nil :rule-classes nil) (value '(defconst *made* 1))))
;; expect: error
(thm nil :hints (("Goal" :use false)))
