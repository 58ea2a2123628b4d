" Neovim knows Bison's usual names as yacc. The server tells Lemon's .y files from them by their text.
autocmd BufNewFile,BufRead *.bnf,*.rbnf setfiletype bnf
autocmd BufNewFile,BufRead *.ebnf,*.wsn setfiletype ebnf
autocmd BufNewFile,BufRead *.gbnf setfiletype gbnf
autocmd BufNewFile,BufRead *.abnf setfiletype abnf
autocmd BufNewFile,BufRead *.ypp,*.yacc,*.bison setfiletype yacc
autocmd BufNewFile,BufRead *.lemon setfiletype lemon
autocmd BufNewFile,BufRead *.g4 setfiletype antlr4
