;; expect: error
;; says: nothing to undo
:u

(defun first-try (x) x)
(defconst *limit* 3)
(check= *limit* 3)

;; says: Undid (defconst *limit* ...)
:u
(defconst *limit* 4)
(defthm first-try-is-id (equal (first-try x) x))

;; says: (defthm first-try-is-id ...)
:pbt first-try

;; says: (defun first-try (x) x)
:pe first-try

;; says: (equal (first-try x) x)
:pf first-try-is-id

;; says: (if a b 'nil)
:trans (and a b)

:ubt first-try
;; expect: error
*limit*
(defun first-try (x y) (cons x y))

;; says: repeats
(defun first-try (x y) (cons x y))

;; expect: error
;; says: already defined
(defun first-try (x y) (cons y x))

;; says: has no effect
(set-gag-mode nil)

;; expect: error
;; says: Did you mean num-trials?
(acl2s-defaults :set num-trails 10)
