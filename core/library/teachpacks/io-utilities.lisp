; Numerals and text files, with the names and meanings of Dracula's teachpack. A definition can use
; the file functions, but running one is an error.

(defun dgt->chr (digit)
  (if (integer-range-p 0 10 digit) (code-char (+ 48 digit)) #\0))

(defun chr->dgt (character)
  (or (and (characterp character) (digit-char-p character)) 0))

(defun dgts->chrs (digits)
  (if (atom digits) nil (cons (dgt->chr (car digits)) (dgts->chrs (cdr digits)))))

(defun chrs->dgts (characters)
  (if (atom characters) nil (cons (chr->dgt (car characters)) (chrs->dgts (cdr characters)))))

(defun horner (sum base digits)
  (if (atom digits) sum (horner (+ (* sum base) (car digits)) base (cdr digits))))

(defun dgts->int (digits)
  (horner 0 10 digits))

; Zero has no digits.
(defun int->dgts (n)
  (if (posp n) (chrs->dgts (explode-nonnegative-integer n 10 nil)) nil))

(defun str->int (text)
  (dgts->int (chrs->dgts (str->chrs text))))

(defun int->str (n)
  (chrs->str (dgts->chrs (int->dgts n))))

(defun str->rat (text)
  (let* ((characters (if (stringp text) (str->chrs text) nil))
         (numeral (if (member-equal (car characters) '(#\+ #\-)) (cdr characters) characters))
         (places (drop-past #\. numeral))
         (digits (chrs->dgts (append (take-to #\. numeral) places))))
    (* (if (equal (car characters) #\-) -1 1) (dgts->int digits) (expt 1/10 (len places)))))

(defun rat->str (r places)
  (if (and (rationalp r) (not (equal r 0)) (natp places))
      (let* ((scaled (round (* (abs r) (expt 10 places)) 1))
             (digits (pad-left places #\0 (dgts->chrs (int->dgts scaled))))
             (whole (- (len digits) places)))
        (chrs->str (append (and (< r 0) '(#\-))
                           (take whole digits)
                           (and (< 0 places) '(#\.))
                           (nthcdr whole digits))))
    "0"))

(defun file->string (path state)
  (mv (file-operation :text path state) (file-operation :error path state) state))

(defun string-list->file (path lines state)
  (mv (file-operation :error path state) (file-operation lines path state)))
