; The books of Dracula and Proof Pad.
(in-package "ACL2")

;; says: (include-book "list-utilities" :dir :teachpacks)
;; expect: error
(packets 0 '(1 0 2))

(include-book "testing" :dir :teachpacks)
(include-book "doublecheck" :dir :teachpacks)
(include-book "io-utilities" :dir :teachpacks)
(include-book "list-utilities" :dir :teachpacks)
(include-book "binary-io-utilities" :dir :teachpacks)
(include-book "avl-rational-keys" :dir :teachpacks)
;; expect: error
(include-book "world" :dir :teachpacks)

(check-expect (packets 0 '(1 0 2 3)) '((1) (2 3)))
(check-expect (words "low  tide") '("low" "tide"))
(check-expect (str->rat "-2.50") -5/2)
(check-expect (rat->str 4/3 2) "1.33")
(check-within 22/7 3 1/5)
;; expect: falsified
(check-expect (+ 1 1) 3)

(defconst *tree* (avl-insert (avl-insert (avl-insert (empty-tree) 1 'a) 2 'b) 3 'c))
;; expect: value (((1 . A) (2 . B) (3 . C)) 2 (3 . C))
(list (avl-flatten *tree*) (height *tree*) (avl-retrieve *tree* 3))
;; expect: value ((1 . A) (3 . C))
(avl-flatten (avl-delete *tree* 2))

(defrandom random-digit () (random-between 0 9))
;; expect: proved
(defproperty doubling :repeat 20 (n :value (random-digit) :where (natp n)) (<= n (* 2 n)))

; A generator is no hypothesis.
;; expect: falsified
(defproperty small (n :value (random-digit)) (< n 10))
