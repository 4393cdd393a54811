// The grammar of PREV'25, which is LL(1). It lets comparisons chain, so that the
// tree builder can say that they must not.

grammar Prev25;

source : declaration+ EOF ;

declaration
  : 'typ' name=NAME '=' type
  | 'var' name=NAME ':' type
  | 'fun' name=NAME '(' (parameters+=typedName (',' parameters+=typedName)*)? ')' ':' type
    ('=' body)?
  ;

typedName : name=NAME ':' type ;

type
  : ('void' | 'bool' | 'char' | 'int')
  | '[' length=sum ']' inner=type
  | '^' inner=type
  | '{' components+=typedName (',' components+=typedName)* '}'
  | '<' components+=typedName (',' components+=typedName)* '>'
  | '(' (parameters+=type (',' parameters+=type)*)? ')' ':' result=type
  | NAME
  ;

body : statements+=statement (',' statements+=statement)* ;

statement
  : first=disjunction ('=' value=disjunction)?
  | 'return' value=disjunction
  | 'if' test=condition 'then' inside=body? ('else' otherwise=body?)? 'end'
  | 'while' test=condition 'do' inside=body? 'end'
  | 'let' declarations+=declaration+ 'in' inside=body 'end'
  ;

// A rule of its own, so that parsing can go on after an error in it.
condition : inner=disjunction ;

disjunction : operands+=conjunction (operators+='|' operands+=conjunction)* ;
conjunction : operands+=comparison (operators+='&' operands+=comparison)* ;
comparison  : operands+=sum (operators+=('==' | '!=' | '<' | '<=' | '>' | '>=') operands+=sum)* ;
sum         : operands+=product (operators+=('+' | '-') operands+=product)* ;
product     : operands+=unary (operators+=('*' | '/' | '%') operands+=unary)* ;

unary
  : ('!' | '+' | '-' | '^') operand=unary
  | base=primary suffixes+=suffix*
  ;

suffix
  : '(' (arguments+=disjunction (',' arguments+=disjunction)*)? ')'
  | '[' index=disjunction ']'
  | '.' NAME
  | '^'
  ;

primary
  : ('true' | 'false' | 'null' | NUMBER | CHARACTER | STRING | NAME)
  | 'sizeof' target=type
  | '(' inner=disjunction ')'
  | '{' inner=disjunction ':' target=type '}'
  ;

AND : '&' ;     NOT : '!' ;     OR : '|' ;      RETURN : 'return' ;
IF : 'if' ;     LET : 'let' ;   SIZEOF : 'sizeof' ;
TYP : 'typ' ;   VAR : 'var' ;   WHILE : 'while' ;

ASSIGN : '=' ;  COMMA : ',' ;   LBRACE : '{' ;  LPAREN : '(' ;

// Any escape is a token, so that a wrong one gets a message of its own.
NUMBER    : [0-9]+ ;
CHARACTER : '\'' ([ -&(-[\]-~] | '\\' [ -~] [0-9A-Za-z]*) '\'' ;
STRING    : '"' ([ !#-[\]-~] | '\\' [ -~])* '"' ;
NAME      : [A-Za-z_] [A-Za-z0-9_]* ;

SPACE   : [ \t\r\n]+ -> skip ;
COMMENT : '#' ~'\n'* -> skip ;

// What people bring from C and from other years. It is reported, and then understood.
FOREIGN : '&&' | '||' | ':=' | '//' ~'\n'* | '/*' .*? ('*/' | EOF) ;

// No rule takes this token, so a lexical error is reported in its turn.
STRAY : . ;
