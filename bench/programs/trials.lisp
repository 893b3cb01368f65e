; True properties of lists, trees and numbers, tested without any proof.

(defdata numbers (listof nat))
(defdata tree (oneof nil (list tree nat tree)))

(definec place (n :nat l :numbers) :numbers
  (if (or (endp l) (<= n (car l))) (cons n l) (cons (car l) (place n (cdr l)))))

(definec in-order (l :numbers) :numbers
  (if (endp l) nil (place (car l) (in-order (cdr l)))))

(definec risingp (l :numbers) :bool
  (or (endp (cdr l)) (and (<= (first l) (second l)) (risingp (cdr l)))))

(definec mirror (x :tree) :tree
  (if (endp x) nil (list (mirror (third x)) (second x) (mirror (first x)))))

(defun divisor (a b)
  (declare (xargs :mode :program))
  (if (zp b) a (divisor b (mod a b))))

(acl2s-defaults :set testing-enabled :naive)
(acl2s-defaults :set num-trials 20000)

(test? (implies (numbersp l) (risingp (in-order l))))
(test? (implies (treep x) (equal (mirror (mirror x)) x)))
(test? (implies (and (posp a) (natp b)) (equal (mod a (divisor a b)) 0)))
