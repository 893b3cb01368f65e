(defdata numbers (listof int))

(definec total (l :numbers) :int
  (if (endp l)
      1
    (+ (first l) (total (rest l)))))

(check= (total '(1 2 3)) 6)
