(assignment :version 1 :title "Sorting by insertion" :file "sorting.lisp")

; Every submission starts after these forms.
(defdata numbers (listof nat))

(definec risingp (l :numbers) :bool
  (or (endp (cdr l))
      (and (<= (first l) (second l)) (risingp (cdr l)))))

(submission :defines (insert isort)
  ; Put n into the rising list l, so that the result rises too.
  (definec insert (n :nat l :numbers) :numbers
    l)

  ; Sort l with insert. Then prove that the result rises, with any lemmas that you need.
  (definec isort (l :numbers) :numbers
    l))

(reference
  (definec model-insert (n :nat l :numbers) :numbers
    (cond ((endp l) (list n))
          ((<= n (car l)) (cons n l))
          (t (cons (car l) (model-insert n (cdr l))))))

  (definec model-sort (l :numbers) :numbers
    (if (endp l) nil (model-insert (car l) (model-sort (cdr l))))))

(task "insert works on examples" :points 1
  (check= (insert 2 '(1 3)) '(1 2 3))
  (check= (insert 0 nil) '(0)))

(task "isort keeps the length" :points 2
  (test? (implies (numbersp l) (equal (len (isort l)) (len l)))))

(task "isort is right on every list" :points 3 :visibility :after-due-date
  (agrees isort model-sort))

(task "isort gives a rising list, with proof" :points 4
  (thm (implies (numbersp l) (risingp (isort l)))))
