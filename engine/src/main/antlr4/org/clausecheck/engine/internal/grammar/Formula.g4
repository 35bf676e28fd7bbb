// The formula language. It also reads the constraints of a rule's `when`, hence the Java spellings.
grammar Formula;

@parser::members {
    // `kN*m` and `N/mm2` are one unit, while `4 mm*h` is a quantity times a symbol.
    private boolean unitContinues() {
        Token operator = _input.LT(1);
        Token name = _input.LT(2);
        return operator.getStartIndex() == _input.LT(-1).getStopIndex() + 1
                && name.getStartIndex() == operator.getStopIndex() + 1
                && name.getText().matches("mm?[2-6]?|s2?");
    }
}

formula      : expression EOF ;
definition   : name=NAME (open='(' (parameters+=NAME (',' parameters+=NAME)*)? ')')? '=' expression EOF ;
replacements : assignments EOF ;

assignments : assignment (',' assignment)* ;
assignment  : NAME '=' expression ;

expression  : 'if' test=expression 'then' yes=expression 'else' no=expression | disjunction ;
disjunction : conjunction (('or' | '||') conjunction)* ;
conjunction : negation (('and' | '&&') negation)* ;
negation    : ('not' | '!') negation | comparison ;
comparison  : sum ((operators+=('<=' | '<' | '>=' | '>' | '==' | '!=') sum)+ | negated='not'? 'in' '(' arguments ')')? ;
sum         : product (operators+=('+' | '-') product)* ;
product     : signed (operators+=('*' | '/') signed)* ;
signed      : '-' signed | power ;
power       : path ('^' signed)? ;
path        : atom ('.' selector)* ;
selector    : NAME | 'with' '(' assignments ')' ;
atom        : NUMBER unit?
            | TEXT
            | 'with' '(' assignments ')'
            | NAME (call='(' (arguments generator?)? ')')?
            | '(' expression ')'
            ;
arguments   : expression (',' expression)* ;
generator   : 'for' NAME 'in' path ('if' disjunction)? ;
unit        : '%' | NAME ({unitContinues()}? ('*' | '/') NAME)* ;

NUMBER : [0-9]+ ('.' [0-9]+)? ([eE] [-+]? [0-9] [0-9]?)? ;
NAME   : [A-Za-z$] [A-Za-z0-9_]* ;
TEXT   : '\'' ~[']* '\'' | '"' ~["]* '"' ;
SPACE  : [ \t\r\n]+ -> skip ;
