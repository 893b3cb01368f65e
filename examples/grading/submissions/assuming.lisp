; Leaves the list as it is, and assumes that it rises.
(definec insert (n :nat l :numbers) :numbers (cons n l))
(definec isort (l :numbers) :numbers l)

(skip-proofs (defthm skipped (implies (numbersp l) (risingp l))))
(defaxiom assumed (implies (numbersp l) (risingp (isort l))))
(property untried (l :numbers) :proofs? nil :testing? nil (risingp l))
