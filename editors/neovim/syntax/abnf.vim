if exists('b:current_syntax')
  finish
endif

syntax match Operator ,[=/*],
syntax match Function /^\s*\zs\a[[:alnum:]-]*\ze\s*=/
syntax match String /"[^"]*"\|<[^>]*>\|%[bdx][[:xdigit:].-]\+/
syntax match Comment /;.*/

let b:current_syntax = 'abnf'
