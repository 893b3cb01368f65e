(defun total (x)
  (if (endp x)
      0
    (+ (first x) (total (rest x)))))

(defun flip (x)
  (if (endp x)
      nil
    (append (flip (rest x)) (list (first x)))))

; Your lemma goes here.

(defthm total-of-flip
  (equal (total (flip x)) (total x))
  :hints (("Goal" :do-not '(generalize))))
