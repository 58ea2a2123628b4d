if exists('b:current_syntax')
  finish
endif

syntax match Operator /::=\|[|?*+]/
syntax match Function /^[[:alnum:]_-]\+/
syntax match String /"\([^"\\]\|\\.\)*"\|\[\([^]\\]\|\\.\)*\]/
syntax match Comment /#.*/

let b:current_syntax = 'gbnf'
