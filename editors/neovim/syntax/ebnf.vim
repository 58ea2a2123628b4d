if exists('b:current_syntax')
  finish
endif

syntax match Operator /::=\|[=|?*+]/
syntax match Function /\w[[:alnum:]_ -]*\ze\(::\)\?=/
syntax match String /"[^"]*"\|'[^']*'\|#x\x\+\|\[^[^]]*\]/
syntax match Comment ,//.*,
syntax region Comment start=,/\*, end=,\*/,
syntax region Comment start=/(\*/ end=/\*)/

let b:current_syntax = 'ebnf'
