;;; grammar-ls.el --- Grammar files through Eglot  -*- lexical-binding: t -*-

(require 'eglot)

(define-derived-mode grammar-mode prog-mode "Grammar"
  "Major mode for the grammar files that grammar-ls reads.")

(add-to-list 'auto-mode-alist
             '("\\.\\([aegr]?bnf\\|wsn\\|y\\|yy\\|ypp\\|yxx\\|y\\+\\+\\|yacc\\|bison\\|lemon\\|g4\\)\\'" . grammar-mode))
(add-to-list 'eglot-server-programs '(grammar-mode "grammar-ls" "--stdio"))
(add-hook 'grammar-mode-hook #'eglot-ensure)

(provide 'grammar-ls)
