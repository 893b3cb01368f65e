; Two programmers, two rules for leap years. They agree
; on every year that either has lived through.

(definec leap-yearp (year :pos) :bool
  (cond ((= (mod year 400) 0) t)
        ((= (mod year 100) 0) nil)
        (t (= (mod year 4) 0))))

(definec quick-leap-yearp (year :pos) :bool
  (= (mod year 4) 0))

(check= (leap-yearp 2000) (quick-leap-yearp 2000))
(check= (leap-yearp 2023) (quick-leap-yearp 2023))

(property (year :pos)
  (implies (> year 2000)
           (equal (quick-leap-yearp year)
                  (leap-yearp year))))
