; Each limit ends in a message, and the prover goes on.

;; expect: timeout|error
;; says: too large
(expt 2 (expt 10 12))

(defun spin (n) (declare (xargs :mode :program)) (spin n))

;; expect: timeout
;; says: ran out of steps
(spin 0)

(defun sink (n) (declare (xargs :mode :program)) (+ 1 (sink n)))

;; expect: timeout|error
;; says: ran out of stack
(sink 0)

(defun hoard (l) (declare (xargs :mode :program)) (hoard (list l l l l l l l l)))

;; expect: timeout|error
;; says: MB of memory
(hoard nil)

(defmacro again (x) `(again ,x))
(defmacro deeper (x) `(cons 1 (deeper ,x)))
(defmacro wider (n) (if (zp n) 'x `(cons (wider ,(- n 1)) (wider ,(- n 1)))))

;; expect: error
;; says: expanding
(again 1)

;; expect: error
;; says: still expanding
(deeper 1)

;; expect: error
;; says: macro wider
(thm (wider 60))

;; expect: error
;; says: circular
'#1=(a . #1#)

(defun halves (n) (if (zp n) nil (let ((half (halves (- n 1)))) (cons half half))))

; A shared value of exponential size is printed in part.
;; expect: falsified
;; says: ...
(check= (halves 200) nil)

;; expect: passed|timeout
(check= (halves 200) (halves 200))

(defun down (n) (if (zp n) nil (cons n (down (- n 1)))))
(defun sum (l) (if (endp l) 0 (+ (car l) (sum (cdr l)))))

;; expect: value 500000500000
(sum (down 1000000))

;; expect: proved
(thm (true-listp (down n)))
