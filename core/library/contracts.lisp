; The functions of ACL2s that have no value outside their input contracts.

(defunc bin-app (x y)
  :input-contract (and (true-listp x) (true-listp y))
  :output-contract (true-listp (bin-app x y))
  (binary-append x y))

(defunc in (a x)
  :input-contract (true-listp x)
  :output-contract (booleanp (in a x))
  (and (consp x) (or (equal a (car x)) (in a (cdr x)))))

(defthm in-of-append
  (implies (and (true-listp x) (true-listp y))
           (equal (in a (append x y)) (or (in a x) (in a y)))))
(defthm in-of-rev (implies (true-listp x) (equal (in a (rev x)) (in a x))))

(defunc nin (a x)
  :input-contract (true-listp x)
  :output-contract (booleanp (nin a x))
  (not (in a x)))

(defunc left (x)
  :input-contract (consp x)
  :output-contract t
  (car x))

(defunc right (x)
  :input-contract (consp x)
  :output-contract t
  (cdr x))

(defunc head (x)
  :input-contract (and (consp x) (true-listp x))
  :output-contract t
  (car x))

(defunc tail (x)
  :input-contract (and (consp x) (true-listp x))
  :output-contract (true-listp (tail x))
  (cdr x))

(defunc lcons (x y)
  :input-contract (true-listp y)
  :output-contract (non-empty-true-listp (lcons x y))
  (cons x y))

(defunc snoc (l e)
  :input-contract (true-listp l)
  :output-contract (non-empty-true-listp (snoc l e))
  (binary-append l (list e)))

(defunc lendp (x)
  :input-contract (true-listp x)
  :output-contract (booleanp (lendp x))
  (not (consp x)))

(defunc llen (x)
  :input-contract (true-listp x)
  :output-contract (natp (llen x))
  (len x))

(defunc lrev (x)
  :input-contract (true-listp x)
  :output-contract (true-listp (lrev x))
  (rev x))

(defunc lnth (n l)
  :input-contract (and (natp n) (true-listp l) (< n (len l)))
  :output-contract t
  (nth n l))

(defunc lnthcdr (n l)
  :input-contract (and (natp n) (true-listp l) (<= n (len l)))
  :output-contract (true-listp (lnthcdr n l))
  (nthcdr n l))

(defunc remove-dups-aux (l seen)
  :input-contract (and (true-listp l) (true-listp seen))
  :output-contract (true-listp (remove-dups-aux l seen))
  (cond ((endp l) (revappend seen nil))
        ((in (car l) seen) (remove-dups-aux (cdr l) seen))
        (t (remove-dups-aux (cdr l) (cons (car l) seen)))))

(defunc remove-dups (l)
  :input-contract (true-listp l)
  :output-contract (true-listp (remove-dups l))
  (remove-dups-aux l nil))

(defunc nat-ind (n)
  :input-contract (natp n)
  :output-contract (natp (nat-ind n))
  (if (zp n) n (nat-ind (- n 1))))

(defunc pos-ind (n)
  :input-contract (posp n)
  :output-contract (posp (pos-ind n))
  (if (equal n 1) n (pos-ind (- n 1))))

(defunc int-ind (i)
  :input-contract (integerp i)
  :output-contract (natp (int-ind i))
  (cond ((equal i 0) 0)
        ((< 0 i) (int-ind (- i 1)))
        (t (int-ind (+ i 1)))))
