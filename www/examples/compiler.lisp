; A compiler from sums and products to a stack machine,
; and a proof that the code computes the right value.
; An expression is a number, (+ a b) or (* a b).

(defun operate (operator a b)
  (if (equal operator '+) (+ a b) (* a b)))

(defun meaning (e)
  (if (atom e)
      e
    (operate (first e)
             (meaning (second e))
             (meaning (third e)))))

(defun code-for (e)
  (if (atom e)
      (list (list 'push e))
    (append (code-for (second e))
            (code-for (third e))
            (list (list 'apply (first e))))))

(defun execute (instruction stack)
  (if (equal (first instruction) 'push)
      (cons (second instruction) stack)
    (cons (operate (second instruction)
                   (second stack)
                   (first stack))
          (cddr stack))))

(defun run (code stack)
  (if (endp code)
      stack
    (run (cdr code) (execute (car code) stack))))

(code-for '(* (+ 1 2) 4))

(defthm run-of-append
  (equal (run (append a b) stack)
         (run b (run a stack))))

; Only its recursion matters: it tells the prover which
; stack each induction hypothesis is about.
(defun stacks (e stack)
  (if (atom e)
      stack
    (list (stacks (second e) stack)
          (stacks (third e)
                  (cons (meaning (second e)) stack)))))

(defthm the-compiler-is-right
  (equal (run (code-for e) stack)
         (cons (meaning e) stack))
  :hints (("Goal" :induct (stacks e stack))))
