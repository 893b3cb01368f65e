; Sorts as a student writes them, with no measure and no lemma.

(defdata numbers (listof int))

(definec occurrences (n :int x :numbers) :nat
  (cond ((endp x) 0)
        ((equal n (car x)) (+ 1 (occurrences n (cdr x))))
        (t (occurrences n (cdr x)))))

(definec below (n :int x :numbers) :numbers
  (cond ((endp x) nil)
        ((< (car x) n) (cons (car x) (below n (cdr x))))
        (t (below n (cdr x)))))

(definec from (n :int x :numbers) :numbers
  (cond ((endp x) nil)
        ((< (car x) n) (from n (cdr x)))
        (t (cons (car x) (from n (cdr x))))))

(definec quicksort (x :numbers) :numbers
  (if (endp x)
      nil
    (append (quicksort (below (car x) (cdr x)))
            (cons (car x) (quicksort (from (car x) (cdr x)))))))

(thm (implies (and (intp n) (numbersp x))
              (equal (occurrences n (quicksort x)) (occurrences n x))))

(definec weave (x :numbers y :numbers) :numbers
  (cond ((endp x) y)
        ((endp y) x)
        ((< (car x) (car y)) (cons (car x) (weave (cdr x) y)))
        (t (cons (car y) (weave x (cdr y))))))

(definec front (n :nat x :numbers) :numbers
  (if (or (zp n) (endp x)) nil (cons (car x) (front (- n 1) (cdr x)))))

(definec back (n :nat x :numbers) :numbers
  (if (or (zp n) (endp x)) x (back (- n 1) (cdr x))))

(definec merge-sort (x :numbers) :numbers
  (if (endp (cdr x))
      x
    (let ((half (floor (len x) 2)))
      (weave (merge-sort (front half x)) (merge-sort (back half x))))))
