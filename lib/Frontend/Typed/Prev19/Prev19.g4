// The grammar of PREV'19.
//
// Each level of precedence is a rule, and alternatives are left-factored. That
// makes the grammar LL(1): the parser never looks further than the next token,
// which is also exactly where it reports an error.

grammar Prev19;

source : declaration+ EOF ;

declaration
  : keyword='typ' name=NAME ':' type ';'
  | keyword='var' name=NAME ':' type ';'
  | keyword='fun' name=NAME '(' (parameters+=typedName (',' parameters+=typedName)*)? ')'
    ':' type ('=' body=expression)? ';'
  ;

typedName : name=NAME ':' type ;

type
  : ('void' | 'bool' | 'char' | 'int')
  | 'arr' '[' length=expression ']' inner=type
  | 'rec' '(' components+=typedName (',' components+=typedName)* ')'
  | 'ptr' inner=type
  | NAME
  | '(' inner=type ')'
  ;

block : statements+=statement+ ;

statement
  : first=expression ('=' value=expression)? ';'
  | 'if' test=condition 'then' body=block ('else' otherwise=block)? 'end' ';'
  | 'while' test=condition 'do' body=block 'end' ';'
  ;

// A rule of its own, so that parsing can go on after an error in it.
condition : inner=expression ;

expression  : operands+=conjunction (operators+=('|' | '^') operands+=conjunction)* ;
conjunction : operands+=comparison (operators+='&' operands+=comparison)* ;
// Comparisons do not associate. A chain is parsed only to say so clearly.
comparison  : operands+=sum (operators+=('==' | '!=' | '<' | '<=' | '>' | '>=') operands+=sum)* ;
sum         : operands+=product (operators+=('+' | '-') operands+=product)* ;
product     : operands+=unary (operators+=('*' | '/' | '%') operands+=unary)* ;

// A sign is never part of a number, so that `a-1` subtracts.
unary
  : ('!' | '+' | '-' | '$' | '@') operand=unary
  | base=primary suffixes+=suffix*
  ;

suffix
  : '[' index=expression ']'
  | '.' NAME
  ;

primary
  : ('none' | 'true' | 'false' | 'null' | NUMBER | CHARACTER | STRING)
  | NAME (call='(' (arguments+=expression (',' arguments+=expression)*)? ')')?
  | 'new' '(' target=type ')'
  | 'del' '(' inner=expression ')'
  | '(' inner=expression (':' target=type)? ')'
  | '{' body=block ':' inner=expression ('where' declarations+=declaration+)? '}'
  ;

ARR : 'arr' ;     BOOL : 'bool' ;   CHAR : 'char' ;   DEL : 'del' ;
DO : 'do' ;       ELSE : 'else' ;   END : 'end' ;     FUN : 'fun' ;
IF : 'if' ;       INT : 'int' ;     NEW : 'new' ;     PTR : 'ptr' ;
REC : 'rec' ;     THEN : 'then' ;   TYP : 'typ' ;     VAR : 'var' ;
VOID : 'void' ;   WHERE : 'where' ; WHILE : 'while' ;

NONE_LITERAL : 'none' ;   NULL_LITERAL : 'null' ;
TRUE_LITERAL : 'true' ;   FALSE_LITERAL : 'false' ;

NOT : '!' ;       OR : '|' ;        XOR : '^' ;       AND : '&' ;
EQ : '==' ;       NE : '!=' ;       LT : '<' ;        LE : '<=' ;
GT : '>' ;        GE : '>=' ;       PLUS : '+' ;      MINUS : '-' ;
STAR : '*' ;      SLASH : '/' ;     PERCENT : '%' ;   DOLLAR : '$' ;
AT : '@' ;        LPAREN : '(' ;    LBRACE : '{' ;    ASSIGN : '=' ;

NUMBER    : [0-9]+ ;
CHARACTER : '\'' [ -~] '\'' ;
STRING    : '"' [ !#-~]* '"' ;
NAME      : [A-Za-z_] [A-Za-z0-9_]* ;

SPACE   : [ \t\r\n]+ -> skip ;
COMMENT : '#' ~'\n'* -> skip ;

// What people bring from C and Pascal. It is reported, and then understood.
FOREIGN : '&&' | '||' | ':=' | '//' ~'\n'* | '/*' .*? ('*/' | EOF) ;

// No rule takes this token, so a lexical error is reported in its turn.
STRAY : . ;
