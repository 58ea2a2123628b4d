%{
#include <stdio.h>
%}
%union { int n; }
%token <n> NUM "number"
%token IF ELSE END 0
%type <n> sum
%left '+'
%start lines
%%
lines: %empty | lines line ;
line: sum[s] ';' { printf("}%d", $s); }
    | IF { enter(); } line /* short */
    | IF line ELSE line
sum: sum '+' sum { $$ = $1 + $3; } | "number" | '-' sum %prec '+' { $$ = -$2; } ;
%%
int main(void) { return 0; }
