(include-book "books/stack")
(include-book "./books/../books/stack")

;; expect: proved
(thm (< (len s) (len (push-on e s))))

;; expect: error
(scaffold nil)

;; expect: falsified
;; says: broken.lisp, line 2
(include-book "books/broken")

;; expect: error
(before-the-fault 1)

;; expect: error
;; says: includes itself
(include-book "books/circle")

;; expect: error
;; says: There is no file
(include-book "books/absent")

;; expect: error
(in-theory (disable |(* y x)|))

;; says: stands in
(include-book "arithmetic-5/top" :dir :system)
(in-theory (disable |(* y x)|))

;; expect: error
;; says: system book that Weir does not have
(include-book "centaur/fty/top" :dir :system)

;; expect: error
;; says: single-threaded objects
(defstobj counter (ticks :initially 0))

;; expect: error
;; says: trust tags
(defttag :anything)
