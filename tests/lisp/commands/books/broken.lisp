(defun before-the-fault (x) x)
(defthm all-are-zero (equal (before-the-fault x) 0))
