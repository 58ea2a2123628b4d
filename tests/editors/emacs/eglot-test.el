;;; eglot-test.el --- The server through Eglot  -*- lexical-binding: t -*-

;; Batch Emacs has no command loop and runs no idle timers, so this calls what they would.

(require 'cl-lib)

(defun grammar-test-await (what condition)
  "Serve processes until CONDITION holds, or fail, naming WHAT."
  (with-timeout (30 (error "Timed out waiting for %s" what))
    (while (not (funcall condition))
      (accept-process-output nil 0.05))))

(defun grammar-test-await-warnings (count)
  "Wait until the buffer has COUNT diagnostics."
  (flymake-start)
  (grammar-test-await (format "%d warnings" count) (lambda () (= (length (flymake-diagnostics)) count))))

(find-file "arithmetic.bnf")
(cl-assert (eq major-mode 'grammar-mode))
(run-hooks 'post-command-hook)
(grammar-test-await "the server" #'eglot-current-server)
(grammar-test-await-warnings 2)

(let (hover)
  (goto-char (point-min))
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (grammar-test-await "the hover" (lambda () hover))
  (cl-assert (string-search "F(E)" hover) t))

(goto-char (point-max))
(search-backward "E )")
(let ((completing-read-function
       (lambda (_prompt choices &rest _)
         (cl-find-if (lambda (title) (string-match-p "[Ww]rap" title)) (all-completions "" choices))))
      (last-nonmenu-event t))
  (eglot-code-actions (point) (1+ (point)) nil t))
(cl-assert (not (string-search "( E )" (buffer-string))) t)
(eglot--signal-textDocument/didChange)
(grammar-test-await-warnings 1)

(eglot-shutdown (eglot-current-server))
