; Definitions that are refused, and what is said about them.

;; expect: error
;; says: Did you mean integer?
(defdata numbers (listof intger))
;; expect: error
;; says: has no values
(defdata stream (cons nat stream))
;; expect: error
;; says: is defined as itself
(defdata circle (oneof nat circle))
;; expect: error
;; says: is defined as itself
(defdata (yin (oneof nil yang)) (yang (oneof t yin)))
;; expect: error
;; says: No number lies in this range
(defdata gap (range integer (0 < _ < 1)))
;; expect: error
;; says: Write the bounds as
(defdata backwards (range integer (10 > _ > 0)))
;; expect: error
;; says: An enum needs a list of values
(defdata nothing (enum nil))
;; expect: error
;; says: with the dot
(defdata point (record (x nat) (y nat)))
;; expect: error
;; says: already in use
(defdata point (record (x . nat) (x . nat)))
;; expect: error
;; says: (listof type)
(defdata pairs (listof nat nat))
;; expect: error
(defdata either nat string)
;; expect: error
(defdata)
;; expect: error
(defdata 3 nat)

(defdata point (record (x . nat) (y . nat)))
;; expect: error
;; says: already defined
(defdata point nat)

(defun smallp (x) (and (natp x) (< x 5)))
;; expect: error
;; says: also define nth-small
(defdata smalls (listof small))
;; expect: error
;; says: which smallp rejects
(register-type small :predicate smallp :enumerator nfix)
