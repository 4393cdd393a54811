// The grammar of PREV'26. It is LL(1), but for a type that starts with '('. It lets
// assignments and comparisons chain, so that the tree builder can say that they must not.

grammar Prev26;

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
  | '(' components+=typedName (',' components+=typedName)* ')'
  | '(' ':' (parameters+=type (',' parameters+=type)*)? ':' result=type ')'
  | '(' enclosed=type ')'
  | NAME
  ;

body : statements+=statement (',' statements+=statement)* ;

// An expression in a list. After an error, parsing goes on with the next.
statement : expression ;

// A rule of its own, so that parsing can go on after an error in it.
condition : inner=expression ;

expression  : operands+=conversion (operators+='=' operands+=conversion)* ;
conversion  : operand=disjunction casts+=cast* ;
cast        : 'as' target=type ;
disjunction : operands+=conjunction (operators+='or' operands+=conjunction)* ;
conjunction : operands+=comparison (operators+='and' operands+=comparison)* ;
comparison  : operands+=sum (operators+=('==' | '!=' | '<' | '<=' | '>' | '>=') operands+=sum)* ;
sum         : operands+=product (operators+=('+' | '-') operands+=product)* ;
product     : operands+=unary (operators+=('*' | '/' | '%') operands+=unary)* ;

unary
  : ('not' | '+' | '-' | '^') operand=unary
  | base=primary suffixes+=suffix*
  ;

suffix
  : '(' (arguments+=expression (',' arguments+=expression)*)? ')'
  | '[' index=expression ']'
  | '.' NAME
  | '^'
  ;

primary
  : ('none' | 'true' | 'false' | 'nil' | NUMBER | CHARACTER | STRING | NAME)
  | 'sizeof' target=type
  | '(' inside=body ')'
  | 'if' test=condition 'then' inside=body ('else' otherwise=body)? 'end'
  | 'while' test=condition 'do' inside=body 'end'
  | 'let' declarations+=declaration+ 'in' inside=body 'end'
  ;

AND : 'and' ;   NOT : 'not' ;   OR : 'or' ;
IF : 'if' ;     LET : 'let' ;   SIZEOF : 'sizeof' ;
TYP : 'typ' ;   VAR : 'var' ;   WHILE : 'while' ;

ASSIGN : '=' ;  COMMA : ',' ;   LBRACE : '{' ;  LPAREN : '(' ;

// Any escape is a token, so that a wrong one gets a message of its own.
NUMBER    : [0-9]+ ;
CHARACTER : '\'' ([ -&(-[\]-~] | '\\' [ -~] [0-9A-Za-z]*) '\'' ;
STRING    : '"' ([ !#-[\]-~] | '\\' [ -~])* '"' ;
NAME      : [A-Za-z_] [A-Za-z0-9_]* ;

SPACE   : [ \t\r\n]+ -> skip ;
COMMENT : '//' ~'\n'* -> skip ;

// What people bring from C and from other years. It is reported, and then understood.
FOREIGN : '&&' | '||' | '&' | '|' | '!' | ':=' | '#' ~'\n'* | '/*' .*? ('*/' | EOF) ;

// No rule takes this token, so a lexical error is reported in its turn.
STRAY : . ;
