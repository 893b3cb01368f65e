; The conjecture of checkpoints.lisp is not refuted if subgoals go untested.
;; switches: --no-checkpoint-testing --no-lemma-discovery

(defdata sides (list pos pos pos))

(defun trianglep (v)
  (and (sidesp v)
       (< (first v) (+ (second v) (third v)))
       (< (second v) (+ (third v) (first v)))
       (< (third v) (+ (first v) (second v)))))

(defun isoscelesp (v)
  (let ((a (first v)) (b (second v)) (c (third v)))
    (and (or (equal a b) (equal b c) (equal a c))
         (not (and (equal a b) (equal b c))))))

(acl2s-defaults :set search-strategy :simple)
(acl2s-defaults :set sampling-method :random)

;; expect: unknown
(thm (implies (and (trianglep x) (> (third x) 256) (= (third x) (* (first x) (second x))))
              (not (isoscelesp x))))
