; The paper's triangle. Sampling cannot meet the constraints until the prover has simplified them.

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

;; counterexample: ((X '(1 257 257)))
(thm (implies (and (trianglep x) (> (third x) 256) (= (third x) (* (first x) (second x))))
              (not (isoscelesp x))))
