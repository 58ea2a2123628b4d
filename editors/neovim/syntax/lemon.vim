if exists('b:current_syntax')
  finish
endif

syntax match Operator /::=/
syntax match Function /^\l\w*/
syntax match Constant /\<\u\w*/
syntax match PreProc /%\h\w*/
syntax match String /"\([^"\\]\|\\.\)*"\|'\([^'\\]\|\\.\)*'/
syntax match Comment ,//.*,
syntax region Comment start=,/\*, end=,\*/,

let b:current_syntax = 'lemon'
