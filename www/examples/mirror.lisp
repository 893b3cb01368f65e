; Induction on a tree has two hypotheses, one for each
; branch. Click the top goal to see them.

(defun mirror (tree)
  (if (atom tree)
      tree
    (cons (mirror (cdr tree))
          (mirror (car tree)))))

(defun leaves (tree)
  (if (atom tree)
      1
    (+ (leaves (car tree))
       (leaves (cdr tree)))))

(mirror '((a . b) . c))

(defthm mirror-keeps-the-leaves
  (equal (leaves (mirror tree)) (leaves tree)))

(defthm mirror-undoes-itself
  (equal (mirror (mirror tree)) tree))
