%{
int printf(const char*, ...);
static int yylex(void);
static void yyerror(const char* message) { printf("%s\n", message); }
static int power(int base, int exponent) { return exponent <= 0 ? 1 : base * power(base, exponent - 1); }
%}

%union { int number; }
%token <number> DIGIT
%type <number> exp list call
%destructor { printf("dropped\n"); } list
%left '+' '-'
%left '*'
%precedence NEG
%right '^'

%%

input: %empty
     | input line
     ;

line: exp ';'              { printf("%d\n", $exp); }
    | '=' list ';'         { printf("sum %d\n", $list); }
    ;

list: exp
    | list ',' exp         { $$ = $1 + $3; }
    ;

exp: DIGIT
   | call
   | exp '+' exp           { $$ = $1 + $3; }
   | exp '-' exp           { $$ = $1 - $3; } /* groups to the left */
   | exp '*' exp           { $$ = $1 * $3; }
   | '-' exp %prec NEG     { $$ = -$2; }
   | exp[b] '^' exp[e]     { $$ = power($b, $e); }
   | '(' exp ')'           { $$ = $2; }
   ;

call: 'f' 'n' DIGIT        { $$ = $3 + 1; }
    | 'f' 'n' '!' DIGIT    { $call = -$4; }
    ;

%%

static int yylex(void) {
    static const char* next = "1+2*3;2-3-4;-1+2;2^3^2;-2^2;2^-1;(1+3)*4;=1,2,3;2*-1+3;fn2;fn!7*2;";
    if (*next >= '0' && *next <= '9') {
        yylval.number = *next++ - '0';
        return DIGIT;
    }
    return *next ? *next++ : 0;
}

int main(void) { return yyparse(); }
