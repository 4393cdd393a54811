// The grammar of LANG'24. Like PREV'19's it is LL(1), but for `else`, which
// goes with the nearest `if`. Rules that the two share have the same names.

grammar Lang24;

source : declaration+ EOF ;

declaration
  : name=NAME
    ( mark='=' type
    | mark=':' type
    | mark='(' (parameters+=parameter (',' parameters+=parameter)*)? ')' ':' type
      ('=' body=statement ('{' declarations+=declaration+ '}')?)?
    )
  ;

parameter : reference='^'? typedName ;
typedName : name=NAME ':' type ;

type
  : ('void' | 'bool' | 'char' | 'int')
  | '[' length=expression ']' inner=type
  | '^' inner=type
  | '(' components+=typedName (',' components+=typedName)* ')'
  | '{' components+=typedName (',' components+=typedName)* '}'
  | NAME
  ;

statement
  : first=expression ('=' value=expression)? ';'
  | 'if' test=condition 'then' body=statement ('else' otherwise=statement)?
  | 'while' test=condition ':' body=statement
  | 'return' value=expression ';'
  | '{' statements+=statement+ '}'
  ;

// A rule of its own, so that parsing can go on after an error in it.
condition : inner=expression ;

expression  : operands+=conjunction (operators+='or' operands+=conjunction)* ;
conjunction : operands+=comparison (operators+='and' operands+=comparison)* ;
comparison  : operands+=sum (operators+=('==' | '!=' | '<' | '<=' | '>' | '>=') operands+=sum)* ;
sum         : operands+=product (operators+=('+' | '-') operands+=product)* ;
product     : operands+=unary (operators+=('*' | '/' | '%') operands+=unary)* ;

// A sign is never part of a number, so that `a-1` subtracts.
unary
  : ('not' | '+' | '-' | '^') operand=unary
  | '<' target=type '>' operand=unary
  | base=primary suffixes+=suffix*
  ;

suffix
  : '[' index=expression ']'
  | '.' NAME
  | '^'
  ;

primary
  : ('none' | 'true' | 'false' | 'nil' | NUMBER | CHARACTER | STRING)
  | NAME (call='(' (arguments+=expression (',' arguments+=expression)*)? ')')?
  | 'sizeof' '(' target=type ')'
  | '(' inner=expression ')'
  ;

AND : 'and' ;     IF : 'if' ;       NOT : 'not' ;     OR : 'or' ;
RETURN : 'return' ;   SIZEOF : 'sizeof' ;   WHILE : 'while' ;

ASSIGN : '=' ;    CARET : '^' ;     COLON : ':' ;
LBRACE : '{' ;    LBRACKET : '[' ;  LPAREN : '(' ;

// Any escape is a token, so that a wrong one gets a message of its own.
NUMBER    : [0-9]+ ;
CHARACTER : '\'' ([ -&(-[\]-~] | '\\' [ -~] [0-9A-Za-z]?) '\'' ;
STRING    : '"' ([ !#-[\]-~] | '\\' [ -~])* '"' ;
NAME      : [A-Za-z_] [A-Za-z0-9_]* ;

SPACE   : [ \t\r\n]+ -> skip ;
COMMENT : '#' ~'\n'* -> skip ;

// What people bring from C, Pascal and PREV'19. It is reported, and then understood.
FOREIGN : '&&' | '||' | '&' | '|' | '!' | ':=' | '//' ~'\n'* | '/*' .*? ('*/' | EOF) ;

// No rule takes this token, so a lexical error is reported in its turn.
STRAY : . ;
