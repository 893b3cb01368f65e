; Books that were written for plain ACL2.
;; switches: --no-lemma-discovery

(in-package "ACL2")

; The variables of a cited library theorem are those of this package.
(thm (implies (and (symbolp s1) (symbolp s2)
                   (equal (symbol-name s1) (symbol-name s2))
                   (equal (symbol-package-name s1) (symbol-package-name s2)))
              (equal s1 s2))
     :hints (("Goal" :use symbol-equality)))

;; expect: value (T NIL)
(list (match '(1 a 2) (& 'a &)) (match '(1 b 2) (& 'a &)))

; The guards to verify are those of the :exec part.
(defun join (x y)
  (declare (xargs :guard t))
  (mbe :logic (append x y) :exec (if (consp x) (cons (car x) (append (true-list-fix (cdr x)) y)) y)))
;; expect: value (1 . 3)
(join '(1 . 2) 3)
;; expect: falsified
(defun careless (x)
  (declare (xargs :guard t))
  (mbe :exec (car x) :logic (if (consp x) (car x) nil)))

; A free variable is bound from a known equivalence.
(defun samep (x y) (equal (len x) (len y)))
(defequiv samep)
(defthm samep-keeps-consp (implies (and (samep x y) (consp x)) (< 0 (len y))))
(thm (implies (and (samep a b) (consp a)) (< 0 (len b)))
     :hints (("Goal" :in-theory '(samep-keeps-consp) :do-not-induct t)))

; A library lemma does not get ahead of the book's own, even under a theory hint.
(defstub tidyp (x) t)
(defaxiom tidyp-of-append-nil (equal (tidyp (append x nil)) (tidyp x)))
(thm (implies (tidyp (append x nil)) (tidyp x))
     :hints (("Goal" :in-theory (disable len))))

; ACL2's exports include nil, t and other symbols of Common Lisp.
(defpkg "NARROW" *acl2-exports*)
(in-package "NARROW")
(thm (equal (consp (len x)) nil))
;; expect: value (T NIL)
(list (equal t 'acl2::t) (equal 'print 'acl2::print))
;; expect: value 1558
(len *acl2-exports*)
