; True theorems with one hypothesis taken away. Each gets it back, or one that does as well.

(defun sum-of (l) (if (endp l) 0 (+ (car l) (sum-of (cdr l)))))
(defun orderedp (l) (or (endp (cdr l)) (and (<= (car l) (cadr l)) (orderedp (cdr l)))))
(defun insert (e l) (if (or (endp l) (<= e (car l))) (cons e l) (cons (car l) (insert e (cdr l)))))
(defun isort (l) (if (endp l) nil (insert (car l) (isort (cdr l)))))
(defun mem (e l) (and (consp l) (or (equal e (car l)) (mem e (cdr l)))))
(defun del (e l)
  (cond ((endp l) nil) ((equal e (car l)) (cdr l)) (t (cons (car l) (del e (cdr l))))))
(defun copies (n e) (if (zp n) nil (cons e (copies (- n 1) e))))
(defun triangle (n) (if (zp n) 0 (+ n (triangle (- n 1)))))

;; expect: falsified
;; says: (true-listp x), the claim is proved
(thm (equal (rev (rev x)) x))
;; expect: falsified
;; says: (true-listp x), the claim is proved
(thm (equal (append x nil) x))
;; expect: falsified
;; says: (consp x), the claim is proved
(thm (equal (cons (car x) (cdr x)) x))
;; expect: falsified
;; says: (consp x), the claim is proved
(thm (< (len (cdr x)) (len x)))
;; expect: falsified
;; says: (acl2-numberp x), the claim is proved
(thm (equal (+ x 0) x))
;; expect: falsified
;; says: the claim is proved
(thm (implies (rationalp x) (equal (* x (/ x)) 1)))
;; expect: falsified
;; says: the claim is proved
(thm (implies (and (rationalp x) (rationalp y)) (<= x (+ x y))))
;; expect: falsified
;; says: the claim is proved
(thm (implies (and (rationalp x) (rationalp y) (rationalp z) (< x y)) (< (* x z) (* y z))))
;; expect: falsified
;; says: the claim is proved
(thm (implies (and (natp m) (natp n)) (natp (- m n))))
;; expect: falsified
;; says: the claim is proved
(thm (implies (natp n) (< (* 3 n) (* n n))))
;; expect: falsified
;; says: (orderedp l), the claim is proved
(thm (orderedp (insert e l)))
;; expect: falsified
;; says: (orderedp l), the claim is proved
(thm (implies (true-listp l) (equal (isort l) l)))
;; expect: falsified
;; says: (mem e l), the claim is proved
(thm (equal (len (del e l)) (- (len l) 1)))
;; expect: falsified
;; says: (not (mem e l)), the claim is proved
(thm (implies (true-listp l) (equal (del e l) l)))
;; expect: falsified
;; says: the claim is proved
(thm (implies (mem a l) (mem a (del b l))))
;; expect: falsified
;; says: (natp n), the claim is proved
(thm (equal (len (copies n e)) n))
;; expect: falsified
;; says: the claim is proved
(thm (implies (integerp n) (equal (* 2 (triangle n)) (* n (+ n 1)))))
;; expect: falsified
;; says: the claim is proved
(thm (implies (integer-listp l) (<= 0 (sum-of l))))
;; expect: falsified
;; says: the claim is proved
(thm (implies (and (natp n) (nat-listp l)) (natp (nth n l))))
;; expect: falsified
;; says: the claim is proved
(thm (implies (and (natp n) (true-listp l)) (equal (append (take n l) (nthcdr n l)) l)))

; No hypothesis is offered that would leave nothing to claim.
;; expect: falsified
;; never says: With the hypothes
(thm (implies (natp n) (< n n)))
;; expect: falsified
;; never says: With the hypothes
(thm (implies (nat-listp l) (equal (len (insert 0 l)) (len l))))
;; expect: falsified
;; never says: (consp n)
(thm (< n 3))
