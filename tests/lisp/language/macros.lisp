; The built-in macros, and those that a user writes.

; Choosing.
;; expect: value (T 2 NIL 3 NIL T NIL T T)
(list (and) (and 1 2) (or) (or nil 3) (^ t nil) (v nil t) (! 1) (=> nil 1) (!= 1 2))
;; expect: value (NIL 3 FEW ANY)
(list (cond ((< 2 1) 'a)) (cond ((+ 1 2))) (case 3 (1 'one) ((2 3) 'few)) (case 'z (t 'any)))
;; expect: value T
(or t (car 3))
;; expect: value (2 (3) 3)
(list (lsecond '(1 2 3)) (lcddr '(1 2 3)) (caddr '(1 2 3)))
;; expect: error
(lcadr '(1))
;; expect: value (2 1 1)
(list (case nil (nil 1) (t 2)) (case nil ((nil) 1) (t 2)) (app 1))
;; expect: value (A 3 (2 1))
(list (logand 'a) (union$ 3) (remove-duplicates '(1 2 1) :test 'equal))

; Binding.
;; expect: value (3 1 3)
(let ((x 1)) (let ((x 2) (y x)) (let* ((x 3) (z x)) (list x y z))))
;; expect: value (1 2 4 5)
(b* (((cons a (list b &)) '(1 2 3)) ((mv c ?d) (mv 4 5)) ((when (< a 0)) 0)) (list a b c d))
;; expect: value EARLY
(b* ((n 0) ((unless (posp n)) 'early)) (/ n))
;; expect: value 16
(flet ((square (x) (* x x))) (square (square 2)))
;; expect: error
(+ 1 (mv 1 2))
;; expect: error
(mv-let (a b c) (mv 1 2) a)

; Patterns.

(definec kind (x :all e :all) :all
  (match x
    (!e 'same)
    ((:or 'a 'b) 'letter)
    (:nat (0 'zero) (& 'positive))
    ((:r stringp) 'text)
    ((y y) (list 'twin y))
    ((:key v . &) v)
    ((:t (consp x)) 'pair)
    (& 'other)))
;; expect: value (SAME LETTER ZERO POSITIVE TEXT)
(list (kind 7 7) (kind 'b 7) (kind 0 7) (kind 1 7) (kind "" 7))
;; expect: value ((TWIN 1) 2 PAIR OTHER)
(list (kind '(1 1) 7) (kind '(:key 2 3) 7) (kind '(1 2) 7) (kind -1 7))
;; expect: value A
(let ((x '(if a b))) (case-match x (('if test . &) test)))
;; expect: value (2 0)
(let ((x 1)) (list (match '(2 1) ((x !x) x) (& 0)) (match '(2 2) ((x !x) x) (& 0))))
;; expect: value 1
(case-match '(other::a) (((quote~ a)) 1))
;; expect: error
(match 3 (nil 0))

; A user's macros.

(defmacro options (a &optional (b '2 given) &key (c '3)) `(list ,a ,b ,given ,c))
;; expect: value ((1 2 NIL 3) (1 5 T 6))
(list (options 1) (options 1 5 :c 6))
;; expect: error
(options 1 2 :d 4)

(defmacro sum (&rest terms) (if (endp terms) 0 `(+ ,(car terms) (sum ,@(cdr terms)))))
;; expect: value 6
(sum 1 2 3)

; A definition may reuse a library name, and the library's macros keep their meaning.

(defun binary-append (x y) (list y x))

(defun rev (x) (cons x x))
;; expect: value ((1 2) (2 1) (1 . 1) (2 1))
(list (append '(1) '(2)) (binary-append 1 2) (rev 1) (built-in::rev '(1 2)))
;; expect: falsified
(thm (equal (len (rev x)) (len x)))
;; expect: error
(defun cons (x y) (list x y))
