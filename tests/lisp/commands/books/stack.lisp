(in-package "ACL2S")

(defun push-on (e s) (cons e s))
(local (defun scaffold (s) (len s)))
(defthm len-of-push-on (equal (len (push-on e s)) (+ 1 (len s))))
(in-theory (disable push-on))
