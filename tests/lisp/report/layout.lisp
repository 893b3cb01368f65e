; How results are laid out. The whole output is in layout.out.

(defun twice (x) (cons x x))

; A form without a name is quoted on one line, without its comments.
(twice ; the argument follows
  "a ; b")

(check= (twice '(a rather long list that does not fit on the line))
        '((a rather long list that does not fit on the line)
          a rather long list that does not fit on the line))

; The parts of a claim are given as they were written, and its hypotheses are left out.
;; expect: falsified
(thm (implies (equal x '(1 2 3))
              (> (third x) (+ (first x) (second x)))))

; A part of a form that binds variables has no value of its own.
;; expect: falsified
(thm (implies (equal x 1)
              (equal (let ((x 2)) (twice x)) (twice (+ x 0)))))

; A refused definition cannot be called, so there is nothing to evaluate.
;; expect: falsified
;; never says: evaluate
(definec less (n :nat) :nat (- n 1))

;; expect: error
(twice 1
       2)
