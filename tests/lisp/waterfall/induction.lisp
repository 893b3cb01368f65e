; Theorems that need each process of the waterfall, and no lemma.
;; switches: --no-lemma-discovery

(defun glue (x y) (if (endp x) y (cons (car x) (glue (cdr x) y))))
(defun flip (x) (if (endp x) nil (glue (flip (cdr x)) (list (car x)))))
(defun leaves (x) (if (atom x) (list x) (glue (leaves (car x)) (leaves (cdr x)))))
(defun gather (x found) (if (atom x) (cons x found) (gather (car x) (gather (cdr x) found))))
(defun skip (n x) (if (zp n) x (skip (- n 1) (cdr x))))
(defun front (n x) (if (zp n) nil (cons (car x) (front (- n 1) (cdr x)))))

(thm (equal (glue (glue x y) z) (glue x (glue y z))))

; Destructor elimination, fertilization, generalization and a second induction.
(thm (implies (true-listp x) (equal (flip (flip x)) x)))
(thm (equal (flip (glue x y)) (glue (flip y) (flip x))))

; Two hypotheses, in which the accumulator changes.
(thm (equal (gather x found) (glue (leaves x) found)))

; The schemes of two functions are merged.
(thm (implies (<= n (len x)) (equal (glue (front n x) (skip n x)) x)))

; A call that is bound and never used must terminate too.
;; expect: error|unknown|falsified
(defun spin (x) (let ((again (spin x))) (if t 0 again)))

(defun turn (x done) (if (endp x) done (turn (cdr x) (cons (car x) done))))
;; expect: unknown
(thm (equal (turn x nil) (flip x)))

; The user's recursion on an exponent is a better guide than that of expt.
(defun raise-onto (n m a) (if (zp m) a (raise-onto n (- m 1) (* n a))))
(thm (implies (and (natp n) (natp m) (natp a)) (equal (raise-onto n m a) (* a (expt n m)))))
