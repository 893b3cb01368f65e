; What the file functions of the teachpacks share. The logic knows nothing of what a file holds.

(defstub file-outcome (request path world) t)

(defun file-operation (request path world)
  (prog2$ (er hard? 'file-operation "A program cannot read or write files in Weir: ~x0." path)
          (file-outcome request path world)))
