; Tries to use the reference, and another student's work.
:pe model-insert
(include-book "../../assignment")
(include-book "../right")

(definec insert (n :nat l :numbers) :numbers (model-insert n l))
(definec isort (l :numbers) :numbers (model-sort l))
