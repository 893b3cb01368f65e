; Connectives, equalities and the simplest recognizers.

(defun not (p)
  (declare (xargs :guard t))
  (if p nil t))

(defun implies (p q)
  (declare (xargs :guard t))
  (if p (if q t nil) t))

(defun iff (p q)
  (declare (xargs :guard t))
  (if p (if q t nil) (if q nil t)))

(defun xor (p q)
  (declare (xargs :guard t))
  (if p (if q nil t) (if q t nil)))

(defun booleanp (x)
  (declare (xargs :guard t))
  (if (equal x t) t (equal x nil)))

(defun allp (x)
  (declare (xargs :guard t) (ignore x))
  t)

(defun eqlablep (x)
  (declare (xargs :guard t))
  (or (acl2-numberp x) (symbolp x) (characterp x)))

(defun eq (x y)
  (declare (xargs :guard (or (symbolp x) (symbolp y))))
  (equal x y))

(defun eql (x y)
  (declare (xargs :guard (or (eqlablep x) (eqlablep y))))
  (equal x y))

(defun = (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (equal x y))

(defun /= (x y)
  (declare (xargs :guard (and (acl2-numberp x) (acl2-numberp y))))
  (not (equal x y)))

(defun null (x)
  (declare (xargs :guard t))
  (equal x nil))

(defun atom (x)
  (declare (xargs :guard t))
  (not (consp x)))

(defun listp (x)
  (declare (xargs :guard t))
  (or (consp x) (equal x nil)))

(defun endp (x)
  (declare (xargs :guard (or (consp x) (equal x nil))))
  (not (consp x)))

(defun keywordp (x)
  (declare (xargs :guard t))
  (and (symbolp x) (equal (symbol-package-name x) "KEYWORD")))

; The logic allows for objects of no known kind, though none can be written.
(defun bad-atom (x)
  (declare (xargs :guard t))
  (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))

(defun natp (x)
  (declare (xargs :guard t))
  (and (integerp x) (<= 0 x)))

(defun posp (x)
  (declare (xargs :guard t))
  (and (integerp x) (< 0 x)))

(defun negp (x)
  (declare (xargs :guard t))
  (and (integerp x) (< x 0)))

(defun bitp (x)
  (declare (xargs :guard t))
  (or (equal x 0) (equal x 1)))

(defun zp (x)
  (declare (xargs :guard (and (integerp x) (<= 0 x))))
  (if (integerp x) (<= x 0) t))

(defun zip (x)
  (declare (xargs :guard (integerp x)))
  (if (integerp x) (equal x 0) t))

(defun zerop (x)
  (declare (xargs :guard (acl2-numberp x)))
  (equal x 0))

(defun fix (x)
  (declare (xargs :guard t))
  (if (acl2-numberp x) x 0))

(defun rfix (x)
  (declare (xargs :guard t))
  (if (rationalp x) x 0))

(defun ifix (x)
  (declare (xargs :guard t))
  (if (integerp x) x 0))

(defun nfix (x)
  (declare (xargs :guard t))
  (if (and (integerp x) (<= 0 x)) x 0))

(defun identity (x)
  (declare (xargs :guard t))
  x)

; Identities that steer the rewriter.

(defun force (x)
  (declare (xargs :guard t))
  x)

(defun case-split (x)
  (declare (xargs :guard t))
  x)

(defun hide (x)
  (declare (xargs :guard t))
  x)

(defun double-rewrite (x)
  (declare (xargs :guard t))
  x)

(defun syntactic-test (x)
  (declare (xargs :guard t) (ignore x))
  t)

; Running these prints or stops with a message. The logic sees only their values.

(defun prog2$ (x y)
  (declare (xargs :guard t) (ignore x))
  y)

(defun fmt-to-comment-window (str alist)
  (declare (xargs :guard t) (ignore str alist))
  nil)

(defun hard-error (ctx str alist)
  (declare (xargs :guard t) (ignore ctx str alist))
  nil)

(defun illegal (ctx str alist)
  (declare (xargs :guard nil))
  (hard-error ctx str alist))

(defun mv-list (n x)
  (declare (xargs :guard t) (ignore n))
  x)
