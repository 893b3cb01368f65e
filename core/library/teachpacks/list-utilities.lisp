; Cutting lists at delimiters, with the names and meanings of Dracula's teachpack.

(defun take-to-set (delimiters xs)
  (if (or (atom xs) (member-equal (car xs) delimiters))
      nil
    (cons (car xs) (take-to-set delimiters (cdr xs)))))

(defun drop-to-set (delimiters xs)
  (if (or (atom xs) (member-equal (car xs) delimiters))
      xs
    (drop-to-set delimiters (cdr xs))))

(defun take-to (delimiter xs)
  (take-to-set (list delimiter) xs))

(defun break-at-set (delimiters xs)
  (list (take-to-set delimiters xs) (drop-to-set delimiters xs)))

(defun break-at (delimiter xs)
  (break-at-set (list delimiter) xs))

(defun break-at-nth (n xs)
  (let ((count (min (nfix n) (len xs))))
    (list (take count xs) (nthcdr count xs))))

(defun drop-set (delimiters xs)
  (cond ((atom xs) xs)
        ((member-equal (car xs) delimiters) (drop-set delimiters (cdr xs)))
        (t xs)))

(defun drop-past (delimiter xs)
  (cdr (drop-to-set (list delimiter) xs)))

(defun drop-past-n-delimiters (n delimiter xs)
  (if (and (posp n) (consp xs))
      (drop-past-n-delimiters (1- n) delimiter (drop-past delimiter xs))
    xs))

(defun drop-thru (delimiter xs)
  (drop-past delimiter xs))

(defun drop-thru-n-delimiters (n delimiter xs)
  (drop-past-n-delimiters n delimiter xs))

(defun packets-set (delimiters xs)
  (if (atom xs)
      (list nil)
    (let ((later (packets-set delimiters (cdr xs))))
      (if (member-equal (car xs) delimiters)
          (cons nil later)
        (cons (cons (car xs) (car later)) (cdr later))))))

(defun packets (delimiter xs)
  (packets-set (list delimiter) xs))

(defun tokens (delimiters xs)
  (remove-equal nil (packets-set delimiters xs)))

(defun replicate (n x)
  (repeat (nfix n) x))

(defun rep-append (n x xs)
  (append (replicate n x) xs))

(defun pad-left (width pad xs)
  (rep-append (- width (length xs)) pad xs))

(defun chrs->str (characters)
  (coerce characters 'string))

(defun str->chrs (text)
  (coerce text 'list))

(defun chrs->str-all (lists)
  (if (atom lists) nil (cons (chrs->str (car lists)) (chrs->str-all (cdr lists)))))

(defun words (text)
  (let ((blanks (list #\Space #\Newline #\Tab #\Page (code-char 11) (code-char 13) (code-char 27))))
    (chrs->str-all (tokens blanks (str->chrs text)))))
