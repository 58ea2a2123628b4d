if exists('b:current_syntax')
  finish
endif

syntax match Operator /::=\|-\+>\|→\||/
syntax match Function /<[^<>= ][^<>]*>\|^\s*\zs[^ \t|<]\+\ze\s*\(::=\|-\+>\|→\)/
syntax match String /"[^"]*"\|[[:alnum:]']\@1<!'[^']*'/
syntax match Constant /ε\|λ\|\<epsilon\>/
syntax match Comment ,^\s*\(#\|;\|//\).*,
syntax region Comment start=,/\*, end=,\*/,

let b:current_syntax = 'bnf'
