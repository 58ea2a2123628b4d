/* The dangling else: this grammar has one shift/reduce conflict. */
%token IF THEN ELSE PRINT NAME NUMBER
%left '+'
%left '*'

%%

statement
    : IF expr THEN statement                 { $$ = branch($2, $4, NULL); }
    | IF expr THEN statement ELSE statement  { $$ = branch($2, $4, $6); }
    | PRINT expr                             { $$ = print($2); }
    ;

expr
    : expr '+' expr  { $$ = binary('+', $1, $3); }
    | expr '*' expr  { $$ = binary('*', $1, $3); }
    | NAME
    | NUMBER
    ;
