; Subtypes, disjoint types and signatures hold only if they are proved.

(defdata digit (range integer (0 <= _ <= 9)))
(defdata digits (listof digit))
(defdata names (listof symbol))
(defdata chain (oneof nil (cons digit chain)))

(defdata-subtype-strict digit nat)
(defdata-subtype-strict digits nat-list)
(defdata-equal-strict digits chain)
(defdata-disjoint-strict digit names)

;; counterexample: ((X 10))
(defdata-subtype nat digit)
;; counterexample: ((X NIL))
(defdata-disjoint digits names)
;; expect: falsified
(defdata-equal digit nat)
;; expect: falsified
(thm (implies (digitsp x) (not (namesp x))))

(defun odd-ones (l) (if (endp l) nil (cons (car l) (odd-ones (cddr l)))))
(sig odd-ones ((listof :a)) => (listof :a))
(defdata words (listof string))
(in-theory (disable odd-ones))
;; expect: proved
(thm (implies (and (digitsp x) (wordsp y)) (and (digitsp (odd-ones x)) (wordsp (odd-ones y)))))

(defun padded (l) (cons 0 l))
;; expect: unknown|falsified
(sig padded ((listof :a)) => (listof :a))
;; expect: falsified
(thm (implies (wordsp x) (wordsp (padded x))))

; An enumerator is one fixed function, although it has no body.
(defun digit-at (n) (nth-digit n))
(defthm first-digit (equal (digit-at 0) 0) :rule-classes nil)
;; expect: error|falsified
(thm (equal 1 0)
     :hints (("Goal" :use (:functional-instance first-digit
                                                (nth-digit (lambda (n) 1))
                                                (digit-at (lambda (n) 1))))))
