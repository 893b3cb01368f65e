; Functions and theorems about types need no lemmas about the types themselves.

(defdata tree (oneof 'leaf (node (key . integer) (left . tree) (right . tree))))

(definec size (x :tree) :nat
  (if (nodep x) (+ 1 (size (node-left x)) (size (node-right x))) 0))
(definec mirror (x :tree) :tree
  (if (equal x 'leaf) x (node (node-key x) (mirror (node-right x)) (mirror (node-left x)))))
(property (x :tree) (equal (size (mirror x)) (size x)))
(property (x :tree) (equal (mirror (mirror x)) x))

(defdata account (record (owner . string) (balance . nat)))
(definec deposit (n :nat a :account) :account
  (set-account-balance (+ n (account-balance a)) a))
(property (m n :nat a :account) (equal (deposit m (deposit n a)) (deposit (+ m n) a)))
(property (a :account) (equal (deposit 0 a) a))
(property (a b :account)
  :hyps (and (equal (account-owner a) (account-owner b))
             (equal (account-balance a) (account-balance b)))
  (equal a b))

(defdata stock (map symbol pos))
(definec restock (item :symbol s :stock) :stock
  (mset item (if (mget item s) (+ 1 (mget item s)) 1) s))
(property (item :symbol s :stock) (posp (mget item (restock item s))))

(defdata operator (enum '(+ *)))
(defdata expression (oneof integer var (list '- expression) (list expression operator expression)))
(defdata environment (alistof var integer))

(definec lookup (v :var env :environment) :integer
  (cond ((endp env) 0)
        ((equal v (caar env)) (cdar env))
        (t (lookup v (cdr env)))))
(definec value-of (e :expression env :environment) :integer
  (match e
    (:integer e)
    (:var (lookup e env))
    (('- a) (- (value-of a env)))
    ((a '+ b) (+ (value-of a env) (value-of b env)))
    ((a '* b) (* (value-of a env) (value-of b env)))))
(definec swap (e :expression) :expression
  (match e
    (('- a) (list '- (swap a)))
    ((a op b) (list (swap b) op (swap a)))
    (& e)))
(property (e :expression env :environment) (equal (value-of (swap e) env) (value-of e env)))

(defdata (rose (cons nat roses)) (roses (listof rose)))
(definec labels-of (l :roses) :nat-list
  (if (endp l) nil (cons (caar l) (append (labels-of (cdar l)) (labels-of (cdr l))))))

(defdata naturals (listof nat))
(property (x y :naturals) (naturalsp (append x y)))
(property (x :naturals) (naturalsp (rev x)))
(property (x :naturals) (integer-listp x))

; A type with many alternatives is split only where the proof needs it.
(defdata suit (enum '(clubs diamonds hearts spades)))
(defdata rank (oneof (range integer (2 <= _ <= 10)) (enum '(jack queen king ace))))
(defdata card (list rank suit))
(defdata hand (listof card))
(definec points (c :card) :nat
  (cond ((natp (first c)) (first c)) ((equal (first c) 'ace) 11) (t 10)))
(definec score (h :hand) :nat (if (endp h) 0 (+ (points (car h)) (score (cdr h)))))
(property (h :hand) (<= (score h) (* 11 (len h))))
(property (g h :hand) (equal (score (app g h)) (+ (score g) (score h))))
(property (s :suit) (in s '(spades hearts diamonds clubs)))
