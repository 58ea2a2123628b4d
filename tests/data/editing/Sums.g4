grammar Sums;
file : line* EOF ;
line : 'if' sum line ( 'else' line )? # If
     | name=ID '=' sum ';' { log("}"); } # Set
     | '#' ~';'*? ';' # Note ;
sum : sum '+' sum | ID | '(' sum ')' ;
IF : 'if' ;
ID : LETTER+ ; // names
fragment LETTER : [a-z] ;
