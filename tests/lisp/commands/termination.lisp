; Recursion that needs no measure.

(defun ackermann (m n)
  (cond ((zp m) (+ 1 (nfix n)))
        ((zp n) (ackermann (- m 1) 1))
        (t (ackermann (- m 1) (ackermann m (- n 1))))))

(definec weave (a b :tl) :tl
  (if (endp a) b (cons (car a) (weave b (cdr a)))))

(definec count-up (i n :nat) :tl
  (if (<= i n) (cons i (count-up (+ i 1) n)) nil))

(definec meet (i n :nat) :nat
  :ic (<= i n)
  (if (= i n) 0 (+ 1 (meet (+ i 1) n))))

(definec drain (x :rational) :rational
  (if (< x 1) x (drain (- x 1/3))))

(definec euclid (a b :nat) :nat
  (if (zp b) a (euclid b (mod a b))))

(definec zip-merge (a b :nat-list) :nat-list
  (cond ((endp a) b)
        ((endp b) a)
        ((< (car a) (car b)) (cons (car a) (zip-merge (cdr a) b)))
        (t (cons (car b) (zip-merge a (cdr b))))))

(mutual-recursion
 (defun leaves (x) (if (atom x) 1 (leaves-of-all x)))
 (defun leaves-of-all (l) (if (atom l) 0 (+ (leaves (car l)) (leaves-of-all (cdr l))))))

; The argument is made by a function, about whose size nothing has been said.
(defun below (p l)
  (cond ((endp l) nil)
        ((< (car l) p) (cons (car l) (below p (cdr l))))
        (t (below p (cdr l)))))
(defun falling-records (l)
  (if (endp l) nil (cons (car l) (falling-records (below (car l) (cdr l))))))

(definec front (n :nat l :tl) :tl
  (if (or (zp n) (endp l)) nil (cons (car l) (front (- n 1) (cdr l)))))
(definec back (n :nat l :tl) :tl
  (if (or (zp n) (endp l)) l (back (- n 1) (cdr l))))
(definec balanced (l :tl) :all
  (if (endp (cdr l))
      (car l)
    (let ((half (floor (len l) 2))) (cons (balanced (front half l)) (balanced (back half l))))))

(definec least (l :nat-list) :nat
  :ic (consp l)
  (if (endp (cdr l)) (car l) (min (car l) (least (cdr l)))))
(definec without (n :nat l :nat-list) :nat-list
  (cond ((endp l) nil) ((= n (car l)) (cdr l)) (t (cons (car l) (without n (cdr l))))))
(definec select (l :nat-list) :nat-list
  (if (endp l) nil (cons (least l) (select (without (least l) l)))))

(defun deal (l)
  (if (endp l)
      (mv nil nil)
    (mv-let (left right) (deal (cdr l)) (mv (cons (car l) right) left))))
(defun shuffle (l)
  (if (endp (cdr l))
      l
    (mv-let (left right) (deal l) (append (shuffle left) (shuffle right)))))

; Both recursive calls are tested, and neither stalls the definition.
(definec fib (n :nat) :nat
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

; Recursion that does not end.

;; expect: unknown
;; says: calls itself with the same arguments
(definec stuck (l :tl) :nat
  (if (endp l) 0 (+ 1 (stuck l))))

;; expect: unknown
;; says: leads back to
(defun flip-flop (a b)
  (if (equal a b) 0 (flip-flop b a)))

;; expect: unknown
;; says: (runaway 1) calls (runaway 2), which calls (runaway 3)
(defun runaway (n)
  (if (zp n) 0 (runaway (+ n 1))))

;; expect: error
;; says: whose definition was not accepted
(thm (equal (runaway 0) 0))

;; expect: unknown
;; says: (factorial -1) calls (factorial -2)
(defun factorial (n)
  (if (= n 0) 1 (* n (factorial (- n 1)))))

; Measures.

(set-termination-method :measure)

;; expect: unknown
(defun swap (a b) (if (zp a) b (swap b (- a 1))))

(defun swap (a b)
  (declare (xargs :measure (+ (nfix a) (nfix b))))
  (if (zp a) b (swap b (- a 1))))

;; expect: falsified
;; says: The call (rise (+ n 1)) takes it from 0 to 1, and a measure must fall.
(defun rise (n)
  (declare (xargs :measure (nfix n)))
  (if (and (natp n) (< n 5)) (rise (+ n 1)) n))

;; expect: falsified
;; says: from -1 to 0, and a measure must be a natural number
(definec sink (n :nat) :nat
  (declare (xargs :measure (- n)))
  (if (zp n) 0 (sink (- n 1))))

(defun odometer (high low)
  (declare (xargs :measure (list (nfix high) (nfix low))))
  (cond ((not (zp low)) (odometer high (- low 1)))
        ((not (zp high)) (odometer (- high 1) 9))
        (t 0)))

(defun ordinal-odometer (high low)
  (declare (xargs :measure (make-ord 1 (+ 1 (nfix high)) (nfix low))
                  :well-founded-relation o<))
  (cond ((not (zp low)) (ordinal-odometer high (- low 1)))
        ((not (zp high)) (ordinal-odometer (- high 1) 9))
        (t 0)))

;; expect: error
;; says: not known to be a well-founded relation
(set-well-founded-relation lexorder)

(defun shorter (x y) (< (len x) (len y)))
(defthm shorter-is-well-founded
  (and (o-p (len x))
       (implies (shorter x y) (o< (len x) (len y))))
  :rule-classes :well-founded-relation)
(defun walk (l)
  (declare (xargs :measure l :well-founded-relation shorter))
  (if (consp l) (walk (cdr l)) l))

; Program mode.

(defun collatz (n)
  (declare (xargs :mode :program))
  (cond ((<= n 1) 0)
        ((evenp n) (+ 1 (collatz (/ n 2))))
        (t (+ 1 (collatz (+ 1 (* 3 n)))))))
(check= (collatz 27) 111)

;; expect: error
(thm (natp (collatz n)))

(defun depth (x)
  (declare (xargs :mode :program))
  (if (atom x) 0 (+ 1 (depth (car x)))))
(verify-termination depth)

;; expect: proved
(thm (natp (depth x)))
