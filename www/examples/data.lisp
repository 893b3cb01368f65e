; Each defdata gives a recogniser, such as colourp, and
; a way to make values. Open the Types view to see
; samples, and which type lies inside which.

(defdata colour (enum '(red green blue)))
(defdata paint (oneof colour nil))
(defdata integers (listof integer))
(defdata naturals (listof nat))
(defdata point (list nat nat))

(defdata page
  (record (valid . boolean)
          (writable . boolean)
          (address . nat)))

(defdata tree
  (oneof 'leaf
         (node (id . symbol)
               (left . tree)
               (right . tree))))

(defdata-subtype point naturals)
(defdata-subtype naturals integers)

(colourp 'green)

(test? (implies (pagep p)
                (implies (page-writable p)
                         (page-valid p))))
