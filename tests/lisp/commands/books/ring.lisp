(in-package "RING")

(defun + (a b) (acl2::mod (acl2::+ a b) 7))
(defun < (a b) (acl2::> a b))
