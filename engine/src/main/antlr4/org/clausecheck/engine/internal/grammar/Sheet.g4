// All that a rule's `then` may hold: calls on `sheet` with variables and literal strings.
grammar Sheet;

body      : statement* EOF ;
statement : 'sheet' ('.' call)+ ';' ;
call      : NAME '(' (argument (',' argument)*)? ')' ;
argument  : VARIABLE | STRING ('+' STRING)* ;

NAME     : [A-Za-z] [A-Za-z0-9]* ;
VARIABLE : '$' [A-Za-z0-9_]+ ;
STRING   : '"' ~["\\\r\n]* '"' ;
COMMENT  : ('//' ~[\r\n]* | '/*' .*? '*/') -> skip ;
SPACE    : [ \t\r\n]+ -> skip ;
