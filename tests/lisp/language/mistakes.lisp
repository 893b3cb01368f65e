; What a first-year student writes by mistake. mistakes.out holds what Weir says to each.

(defconst *limit* 10)

(definec total (l :nat-list) :nat
  (if (endp l) 0 (+ (car l) (total (cdr l)))))

; A misspelt function.
;; expect: error
(check= (lenght '(1 2)) 2)

; A misspelt variable.
;; expect: error
(definec area (width :nat height :nat) :nat (* width hieght))

; A misspelt type.
;; expect: error
(definec half (n :rationl) :rational (/ n 2))

; A misspelt command.
;; expect: error
(defnec twice (n :nat) :nat (* 2 n))

; A misspelt option.
;; expect: error
(defunc twice (n) :input-contrat (natp n) :output-contract t (* 2 n))

; A misspelt constant.
;; expect: error
(+ *limt* 1)

; A constant without its stars.
;; expect: error
(+ limit 1)

; A constant defined without stars.
;; expect: error
(defconst width 80)

; A type where its recognizer belongs.
;; expect: error
(thm (implies (nat n) (<= 0 n)))

; A recognizer where its type belongs.
;; expect: error
(definec twice (n :natp) :nat (* 2 n))

; Too many arguments.
;; expect: error
(total '(1 2) 0)

; Too few arguments.
;; expect: error
(cons 1)

; An if with one branch.
;; expect: error
(definec sign (n :int) :int (if (< n 0) -1))

; A chain of comparisons.
;; expect: error
(< 1 2 3)

; then and else in an if.
;; expect: error
(if (< 1 2) then 'yes else 'no)

; Subtraction of several numbers.
;; expect: error
(- 9 2 1)

; Two hypotheses without and.
;; expect: error
(thm (implies (natp a) (natp b) (natp (+ a b))))

; Infix notation.
;; expect: error
(1 + 2)

; Arithmetic without spaces.
;; expect: error
(definec before (n :pos) :nat n-1)

; A call as in mathematics.
;; expect: error
(definec size (l :tl) :nat (+ 1 len(l)))

; Parentheses around a variable.
;; expect: error
(definec same (n :nat) :nat (n))

; Parentheses around a call.
;; expect: error
((total '(1 2)))

; A list without its quote.
;; expect: error
(total (1 2 3))

; A symbol without its quote.
;; expect: error
(cons red nil)

; Commas in a list.
;; expect: error
(total '(1, 2, 3))

; Square brackets.
;; expect: error
(cond [(< 1 2) 'yes] [t 'no])

; A name from Racket.
;; expect: error
(empty? nil)

; A definition from Racket.
;; expect: error
(define (twice n) (* 2 n))

; A truth value from Racket.
;; expect: error
(if #t 1 2)

; A truth value from Java.
;; expect: error
(if true 1 2)

; A comment from Java.
;; expect: error
// adds the numbers

; An assignment.
;; expect: error
(let ((n 1)) (setq n 2))

; A function as an argument.
;; expect: error
(mapcar #'len '((1) (2)))

; else in a cond.
;; expect: error
(cond ((< 2 1) 'a) (else 'b))

; A cond clause without its parentheses.
;; expect: error
(definec size (l :tl) :nat (cond (endp l 0) (t 1)))

; A let binding without its parentheses.
;; expect: error
(let (x 1) x)

; A let where let* is needed.
;; expect: error
(let ((x 1) (y (+ x 1))) y)

; Two bodies.
;; expect: error
(defun both (x) (car x) (cdr x))

; No type for the result.
;; expect: error
(definec twice (n :nat) (* 2 n))

; No type for a parameter.
;; expect: error
(definec twice (n) :nat (* 2 n))

; A colon on the wrong side.
;; expect: error
(definec twice (n: nat) :nat (* 2 n))

; t as a parameter.
;; expect: error
(defun wait (t) t)

; A parameter twice.
;; expect: error
(defun add (x x) (+ x x))

; A name that is in use.
;; expect: error
(definec total (l :tl) :nat (len l))

; A variable that a property does not declare.
;; expect: error
(property (a :nat) (== (+ a b) (+ b a)))

; A missing parenthesis.
;; expect: error
(definec size (l :tl) :nat
  (if (endp l
      0
    (+ 1 (size (cdr l)))))

; A parenthesis in the wrong place.
;; expect: error
(definec size (l :tl) :nat
  (if (endp l
      0
    (+ 1 (size (cdr l))))))

; A form that needs one that failed.
;; expect: error
(check= (size '(1)) 1)

; A parenthesis too many.
;; expect: error
)

; A string that is never closed.
;; expect: error
(defconst *name* "Ada)

; Smart quotes.
;; expect: error
(defconst *name* “Ada”)

; A float.
;; expect: error
(* 2 3.14)

; A placeholder.
;; expect: error
(definec size (l :tl) :nat ...)

; Words outside a comment.
;; expect: error
This is my answer to part two

; A call outside a contract.
;; expect: error
(total '(1 two))

; Division by zero.
;; expect: error
(/ 1 (total nil))

; The car of a number.
;; expect: error
(car 3)

; A test that is wrong.
;; expect: falsified
(check= (total '(1 2)) 4)

; None of that hides a good form.
;; expect: value 3
(total '(1 2))
