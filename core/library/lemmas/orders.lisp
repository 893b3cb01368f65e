; lexorder is a total order, and << is its strict part.

(defthm equal-char-code
  (implies (and (<= (char-code x) (char-code y)) (<= (char-code y) (char-code x))
                (characterp x) (characterp y))
           (equal x y))
  :rule-classes :forward-chaining
  :hints (("Goal" :use ((:instance code-char-char-code-is-identity (c x))
                        (:instance code-char-char-code-is-identity (c y)))
           :cases ((equal (char-code x) (char-code y)))
           :in-theory (disable code-char-char-code-is-identity))))

(defthm string<-l-irreflexive
  (not (string<-l x x i)))

(defthm string<-l-asymmetric
  (implies (string<-l x y i) (not (string<-l y x i))))

(defthm string<-l-transitive
  (implies (and (string<-l x y i) (string<-l y z i)) (string<-l x z i)))

(defthm string<-l-trichotomy
  (implies (and (not (string<-l x y i)) (character-listp x) (character-listp y) (integerp i))
           (iff (string<-l y x i) (not (equal x y))))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(defthm string<-irreflexive
  (not (string< x x)))

(defthm string<-asymmetric
  (implies (string< x y) (not (string< y x)))
  :rule-classes :forward-chaining)

(defthm string<-transitive
  (implies (and (string< x y) (string< y z)) (string< x z)))

(defthm string<-trichotomy
  (implies (and (not (string< x y)) (stringp x) (stringp y))
           (iff (string< y x) (not (equal x y))))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(in-theory (disable string< string<-l-asymmetric string<-l-transitive string<-l-trichotomy))

(defthm string<-is-total
  (implies (and (not (string< x y)) (not (string< y x)) (stringp x) (stringp y)) (equal x y))
  :rule-classes :forward-chaining)

(defthm symbol<-irreflexive
  (not (symbol< x x)))

(defthm symbol<-asymmetric
  (implies (symbol< x y) (not (symbol< y x)))
  :rule-classes :forward-chaining)

(defthm symbol<-transitive
  (implies (and (symbol< x y) (symbol< y z)) (symbol< x z)))

(defthm symbol<-trichotomy
  (implies (and (not (symbol< x y)) (symbolp x) (symbolp y))
           (iff (symbol< y x) (not (equal x y))))
  :rule-classes ((:rewrite :backchain-limit-lst 0))
  :hints (("Goal" :use (:instance symbol-equality (s1 x) (s2 y)))))

(in-theory (disable symbol<))

(defthm symbol<-transitive-weakly
  (implies (and (not (symbol< y x)) (not (symbol< z y)) (symbolp x) (symbolp y) (symbolp z))
           (not (symbol< z x)))
  :rule-classes ((:rewrite :backchain-limit-lst 0))
  :hints (("Goal" :cases ((symbol< x y)))))

(defthm alphorder-reflexive
  (implies (not (consp x)) (alphorder x x))
  :hints (("Goal" :use (:instance bad-atom<=-total (y x)))))

(defthm alphorder-anti-symmetric
  (implies (and (alphorder x y) (alphorder y x) (not (consp x)) (not (consp y))) (equal x y))
  :rule-classes :forward-chaining
  :hints (("Goal" :use (bad-atom<=-antisymmetric realpart-imagpart-elim
                        (:instance realpart-imagpart-elim (x y)))
           :in-theory (disable realpart-imagpart-elim))))

(defthm alphorder-transitive
  (implies (and (alphorder x y) (alphorder y z) (not (consp x)) (not (consp y)) (not (consp z)))
           (alphorder x z)))

(defthm alphorder-total
  (implies (and (not (alphorder x y)) (not (consp x)) (not (consp y))) (alphorder y x))
  :rule-classes :forward-chaining
  :hints (("Goal" :use bad-atom<=-total)))

(defthm lexorder-of-rationals
  (implies (and (rationalp x) (rationalp y)) (equal (lexorder x y) (<= x y)))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(in-theory (disable alphorder))

(defthm lexorder-reflexive
  (lexorder x x))

(defthm lexorder-anti-symmetric
  (implies (and (lexorder x y) (lexorder y x)) (equal x y))
  :rule-classes :forward-chaining)

(defthm lexorder-transitive
  (implies (and (lexorder x y) (lexorder y z)) (lexorder x z)))

(defthm lexorder-total
  (implies (not (lexorder x y)) (lexorder y x))
  :rule-classes :forward-chaining)

(in-theory (disable lexorder))

(defthm <<-irreflexive
  (not (<< x x)))

(defthm <<-transitive
  (implies (and (<< x y) (<< y z)) (<< x z)))

(defthm <<-asymmetric
  (implies (<< x y) (not (<< y x)))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(defthm <<-trichotomy
  (implies (not (<< y x)) (equal (<< x y) (not (equal x y))))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm <<-transitive-weakly
  (and (implies (and (not (<< y x)) (<< y z)) (<< x z))
       (implies (and (<< x y) (not (<< z y))) (<< x z))
       (implies (and (not (<< y x)) (not (<< z y))) (not (<< z x))))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm <<-implies-lexorder
  (implies (<< x y) (and (lexorder x y) (not (lexorder y x))))
  :rule-classes ((:rewrite :backchain-limit-lst 0)))

(defthm <<-of-rationals
  (implies (and (rationalp x) (rationalp y)) (equal (<< x y) (< x y)))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(in-theory (disable <<))
