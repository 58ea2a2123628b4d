%include { #include <assert.h> }
%left PLUS.
%token_class word ID|STRING.
%fallback ID IF.
input ::= list.
list ::= .
list ::= list sum(A) SEMI. { use(A); }
%ifdef EXTRA
list ::= list IF.
%endif
sum(A) ::= sum(B) PLUS sum(C). { A = B + C; }
sum ::= word.  // a name
sum ::= MINUS|NOT sum. [PLUS]
