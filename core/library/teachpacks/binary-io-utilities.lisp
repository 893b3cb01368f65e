; Binary files, with the names of Dracula's teachpack. A definition can use these functions, but
; running one is an error.

(defun binary-file->byte-list (path state)
  (mv (file-operation :bytes path state) (file-operation :error path state) state))

(defun byte-list->binary-file (path bytes state)
  (mv (file-operation :error path state) (file-operation bytes path state)))
