if exists('b:current_syntax')
  finish
endif

syntax keyword Keyword grammar lexer parser import options tokens channels fragment mode returns locals
syntax match Operator /->\|[:;|?*+~]/
syntax match Function /^\l\w*/
syntax match Constant /\<\u\w*/
syntax match String /'\([^'\\]\|\\.\)*'\|\[\([^]\\]\|\\.\)*\]/
syntax match Comment ,//.*,
syntax region Comment start=,/\*, end=,\*/,

let b:current_syntax = 'antlr4'
