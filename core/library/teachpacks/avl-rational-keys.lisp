; Balanced search trees, with the names and meanings of Dracula's teachpack. A tree is an atom, or
; the list of its height, key, datum, left subtree and right subtree.

(defun empty-tree () nil)
(defun empty-tree? (tr) (atom tr))
(defun height (tr) (if (atom tr) 0 (first tr)))
(defun key (tr) (second tr))
(defun data (tr) (third tr))
(defun left (tr) (fourth tr))
(defun right (tr) (fifth tr))

(defun tree (k datum smaller larger)
  (list (1+ (max (height smaller) (height larger))) k datum smaller larger))

(defun key? (k) (rationalp k))
(defun key< (j k) (< j k))
(defun key> (j k) (< k j))
(defun key= (j k) (not (or (< j k) (< k j))))

(defun avl-flatten (tr)
  (if (atom tr)
      nil
    (append (avl-flatten (left tr)) (acons (key tr) (data tr) (avl-flatten (right tr))))))

(defun keys (tr)
  (strip-cars (avl-flatten tr)))

(defun avl-retrieve (tr k)
  (cond ((atom tr) nil)
        ((key= k (key tr)) (cons k (data tr)))
        ((key< k (key tr)) (avl-retrieve (left tr) k))
        (t (avl-retrieve (right tr) k))))

(defun avl-tilt (tr)
  (- (height (right tr)) (height (left tr))))

; The root of tr over other subtrees.
(defun avl-graft (tr smaller larger)
  (tree (key tr) (data tr) smaller larger))

(defun avl-raise-left (tr)
  (avl-graft (left tr) (left (left tr)) (avl-graft tr (right (left tr)) (right tr))))

(defun avl-raise-right (tr)
  (avl-graft (right tr) (avl-graft tr (left tr) (left (right tr))) (right (right tr))))

; Like avl-graft, for subtrees whose heights may differ by two.
(defun avl-join (tr smaller larger)
  (case (- (height larger) (height smaller))
    (-2 (avl-raise-left
         (avl-graft tr (if (< 0 (avl-tilt smaller)) (avl-raise-right smaller) smaller) larger)))
    (2 (avl-raise-right
        (avl-graft tr smaller (if (< (avl-tilt larger) 0) (avl-raise-left larger) larger))))
    (otherwise (avl-graft tr smaller larger))))

(defun avl-insert (tr k datum)
  (cond ((atom tr) (tree k datum nil nil))
        ((key= k (key tr)) (tree k datum (left tr) (right tr)))
        ((key< k (key tr)) (avl-join tr (avl-insert (left tr) k datum) (right tr)))
        (t (avl-join tr (left tr) (avl-insert (right tr) k datum)))))

(defun avl-largest (tr)
  (if (atom (right tr)) tr (avl-largest (right tr))))

(defun avl-delete (tr k)
  (cond ((atom tr) tr)
        ((key< k (key tr)) (avl-join tr (avl-delete (left tr) k) (right tr)))
        ((key> k (key tr)) (avl-join tr (left tr) (avl-delete (right tr) k)))
        ((atom (left tr)) (right tr))
        (t (let ((root (avl-largest (left tr))))
             (avl-join root (avl-delete (left tr) (key root)) (right tr))))))

(defun tree? (tr)
  (or (atom tr)
      (and (key? (key tr))
           (natp (height tr))
           (equal (height tr) (height (avl-graft tr (left tr) (right tr))))
           (tree? (left tr))
           (tree? (right tr)))))

(defun increasing-pairs? (pairs)
  (cond ((atom (cdr pairs)) t)
        ((key< (caar pairs) (caadr pairs)) (increasing-pairs? (cdr pairs)))
        (t nil)))

(defun occurs-in-pairs? (k pairs)
  (if (assoc-equal k pairs) t nil))

(defun occurs-in-tree? (k tr)
  (and (key? k) (tree? tr) (occurs-in-pairs? k (avl-flatten tr))))

(defun ordered? (tr)
  (and (tree? tr) (increasing-pairs? (avl-flatten tr))))

(defun balanced? (tr)
  (or (atom tr)
      (and (tree? tr) (< -2 (avl-tilt tr)) (< (avl-tilt tr) 2)
           (balanced? (left tr))
           (balanced? (right tr)))))

(defun avl-tree? (tr)
  (and (ordered? tr) (balanced? tr)))
