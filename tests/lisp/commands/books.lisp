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

; This book's package, which has its own + and <, is declared in the file beside it.
(include-book "books/ring")
(check= (list (ring::+ 5 4) (+ 5 4) (ring::< 5 4) (< 5 4)) '(2 9 t nil))

; What books borrow from ACL2's source code.
(check= (merge-sort-term-order '((f x y) '10 (g x) x '2)) '('2 '10 x (g x) (f x y)))
(check= (packn-pos '(size- "OF-" 2) 'here) 'size-of-2)
(check= (hons-get 'b (hons-acons 'a 1 '((b . 2)))) '(b . 2))
(defexec same (x) (declare (xargs :guard t) (exec-xargs :test t)) (mbe :logic x :exec x))
(check= (same 1) 1)

; The imports of a package could change what is known of its symbols.
(defconst *early* 'later::name)

;; expect: error
;; says: An earlier event uses the package
(defpkg "LATER" '(acl2::name))
