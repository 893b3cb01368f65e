; What is assumed about the primitives, under ACL2's names. The types of their values, and that no
; object has two kinds, are built into type reasoning.

; Conses.

(defaxiom car-cdr-elim
  (implies (consp x) (equal (cons (car x) (cdr x)) x))
  :rule-classes :elim)
(defaxiom cons-car-cdr
  (equal (cons (car x) (cdr x)) (if (consp x) x (cons nil nil))))
(defaxiom car-cons (equal (car (cons x y)) x))
(defaxiom cdr-cons (equal (cdr (cons x y)) y))
(defaxiom cons-equal
  (equal (equal (cons x1 y1) (cons x2 y2)) (and (equal x1 x2) (equal y1 y2))))
(defaxiom default-car (implies (not (consp x)) (equal (car x) nil)))
(defaxiom default-cdr (implies (not (consp x)) (equal (cdr x) nil)))

; The field of numbers. Built-in arithmetic does the work of the rules that are disabled.

(defaxiom associativity-of-+ (equal (+ (+ x y) z) (+ x (+ y z))))
(defaxiom commutativity-of-+ (equal (+ x y) (+ y x)))
(defaxiom unicity-of-0 (equal (+ 0 x) (fix x)))
(defaxiom inverse-of-+ (equal (+ x (- x)) 0))
(defaxiom associativity-of-* (equal (* (* x y) z) (* x (* y z))))
(defaxiom commutativity-of-* (equal (* x y) (* y x)))
(defaxiom unicity-of-1 (equal (* 1 x) (fix x)))
(defaxiom inverse-of-*
  (implies (and (acl2-numberp x) (not (equal x 0))) (equal (* x (/ x)) 1)))
(defaxiom distributivity (equal (* x (+ y z)) (+ (* x y) (* x z))))

(in-theory (disable associativity-of-+ commutativity-of-+ unicity-of-0 inverse-of-+
                    associativity-of-* commutativity-of-* unicity-of-1 distributivity))

; Order.

(defaxiom <-on-others (equal (< x y) (< (+ x (- y)) 0)) :rule-classes nil)
(defaxiom trichotomy
  (and (implies (acl2-numberp x) (or (< 0 x) (equal x 0) (< 0 (- x))))
       (or (not (< 0 x)) (not (< 0 (- x)))))
  :rule-classes nil)
(defaxiom positive
  (and (implies (and (< 0 x) (< 0 y)) (< 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< 0 x) (< 0 y)) (< 0 (* x y))))
  :rule-classes nil)

; Integers, fractions and complex numbers.

(defaxiom integer-step
  (implies (integerp x) (and (integerp (+ x 1)) (integerp (+ x -1))))
  :rule-classes nil)
(defaxiom rational-implies1
  (implies (rationalp x)
           (and (integerp (denominator x)) (integerp (numerator x)) (< 0 (denominator x))))
  :rule-classes nil)
(defaxiom rational-implies2
  (implies (rationalp x) (equal (* (/ (denominator x)) (numerator x)) x)))
(defaxiom lowest-terms
  (implies (and (integerp n) (rationalp x) (integerp r) (integerp q) (< 0 n)
                (equal (numerator x) (* n r))
                (equal (denominator x) (* n q)))
           (equal n 1))
  :rule-classes nil)
(defaxiom complex-definition
  (implies (and (rationalp x) (rationalp y)) (equal (complex x y) (+ x (* #c(0 1) y))))
  :rule-classes nil)
(defaxiom nonzero-imagpart
  (implies (complex-rationalp x) (not (equal 0 (imagpart x))))
  :rule-classes nil)
(defaxiom realpart-imagpart-elim
  (implies (acl2-numberp x) (equal (complex (realpart x) (imagpart x)) x))
  :rule-classes (:rewrite :elim))
(defaxiom realpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (realpart (complex x y)) x)))
(defaxiom imagpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (imagpart (complex x y)) y)))

; Characters, strings and symbols.

(defaxiom char-code-linear (< (char-code x) 256) :rule-classes :linear)
(defaxiom code-char-char-code-is-identity
  (implies (characterp c) (equal (code-char (char-code c)) c)))
(defaxiom char-code-code-char-is-identity
  (implies (and (integerp n) (<= 0 n) (< n 256)) (equal (char-code (code-char n)) n)))
(defaxiom coerce-inverse-1
  (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x)))
(defaxiom coerce-inverse-2
  (implies (stringp x) (equal (coerce (coerce x 'list) 'string) x)))
(defaxiom character-listp-coerce (character-listp (coerce str 'list)))
(defaxiom intern-in-package-of-symbol-symbol-name
  (implies (and (symbolp x) (equal (symbol-package-name x) (symbol-package-name y)))
           (equal (intern-in-package-of-symbol (symbol-name x) y) x)))
(defaxiom symbol-equality
  (implies (and (symbolp s1) (symbolp s2)
                (equal (symbol-name s1) (symbol-name s2))
                (equal (symbol-package-name s1) (symbol-package-name s2)))
           (equal s1 s2))
  :rule-classes nil)
(defaxiom symbol-name-intern-in-package-of-symbol
  (implies (and (stringp s) (symbolp any-symbol))
           (equal (symbol-name (intern-in-package-of-symbol s any-symbol)) s)))

; Objects of no known kind are totally ordered.

(defaxiom booleanp-bad-atom<= (booleanp (bad-atom<= x y)) :rule-classes :type-prescription)
(defaxiom bad-atom<=-antisymmetric
  (implies (and (bad-atom x) (bad-atom y) (bad-atom<= x y) (bad-atom<= y x)) (equal x y))
  :rule-classes nil)
(defaxiom bad-atom<=-transitive
  (implies (and (bad-atom<= x y) (bad-atom<= y z) (bad-atom x) (bad-atom y) (bad-atom z))
           (bad-atom<= x z)))
(defaxiom bad-atom<=-total
  (implies (and (bad-atom x) (bad-atom y)) (or (bad-atom<= x y) (bad-atom<= y x)))
  :rule-classes nil)

; What the primitives do outside their guards.

(defaxiom completion-of-car (equal (car x) (if (consp x) (car x) nil)) :rule-classes nil)
(defaxiom completion-of-cdr (equal (cdr x) (if (consp x) (cdr x) nil)) :rule-classes nil)
(defaxiom completion-of-+ (equal (+ x y) (+ (fix x) (fix y))) :rule-classes nil)
(defaxiom completion-of-* (equal (* x y) (* (fix x) (fix y))) :rule-classes nil)
(defaxiom completion-of-unary-minus (equal (- x) (- (fix x))) :rule-classes nil)
(defaxiom completion-of-unary-/
  (equal (/ x) (if (and (acl2-numberp x) (not (equal x 0))) (/ x) 0))
  :rule-classes nil)
(defaxiom completion-of-<
  (equal (< x y)
         (if (and (rationalp x) (rationalp y))
             (< x y)
           (or (< (realpart (fix x)) (realpart (fix y)))
               (and (equal (realpart (fix x)) (realpart (fix y)))
                    (< (imagpart (fix x)) (imagpart (fix y)))))))
  :rule-classes nil)
(defaxiom completion-of-complex (equal (complex x y) (complex (rfix x) (rfix y))) :rule-classes nil)
(defaxiom completion-of-code-char
  (equal (code-char x) (if (and (integerp x) (<= 0 x) (< x 256)) (code-char x) (code-char 0)))
  :rule-classes nil)
(defaxiom completion-of-coerce
  (equal (coerce x y)
         (if (equal y 'list)
             (if (stringp x) (coerce x 'list) nil)
           (coerce (make-character-list x) 'string)))
  :rule-classes nil)
(defaxiom completion-of-intern-in-package-of-symbol
  (equal (intern-in-package-of-symbol x y)
         (if (and (stringp x) (symbolp y)) (intern-in-package-of-symbol x y) nil))
  :rule-classes nil)
(defaxiom default-numerator (implies (not (rationalp x)) (equal (numerator x) 0)))
(defaxiom default-denominator (implies (not (rationalp x)) (equal (denominator x) 1)))
(defaxiom default-realpart (implies (not (acl2-numberp x)) (equal (realpart x) 0)))
(defaxiom default-imagpart (implies (not (acl2-numberp x)) (equal (imagpart x) 0)))
(defaxiom default-char-code (implies (not (characterp x)) (equal (char-code x) 0)))
(defaxiom default-symbol-name (implies (not (symbolp x)) (equal (symbol-name x) "")))
(defaxiom default-symbol-package-name
  (implies (not (symbolp x)) (equal (symbol-package-name x) "")))
