(defdata naturals (listof nat))

(definec biggest (l :naturals) :nat
  (cond ((endp l) 0)
        ((endp (rest l)) (first l))
        (t (max (first l) (second l)))))

; No element is bigger than the biggest.
(test? (implies (and (naturalsp l) (member-equal n l))
                (<= n (biggest l))))
