// The grammar of KernelC, with C's precedence. The parser sees each fragment
// between its `#include` and an `#end`; see Splice.cpp.

grammar KernelC;

program : statement+ EOF ;

statement
  : block
  | expression ';'
  | declaration
  | 'if' '(' expression ')' body=statement ('else' otherwise=statement)?
  | 'while' '(' expression ')' body=statement
  | 'return' expression ';'
  | INCLUDE statements+=statement* END
  ;

block : '{' statements+=statement* '}' ;

declaration
  : 'int' '*'* name=NAME (function | ('=' value=expression)? ';')
  | 'void' name=NAME function
  ;

function  : '(' (parameters+=parameter (',' parameters+=parameter)*)? ')' block ;
parameter : 'int' '*'* name=NAME ;

expression  : conditional assigned? ;
assigned    : '=' value=expression ;
conditional : test=disjunction choice? ;
choice      : '?' expression ':' conditional ;
disjunction : first=conjunction (operators+='||' rest+=conjunction)* ;
conjunction : first=equality (operators+='&&' rest+=equality)* ;
equality    : first=order (operators+=('==' | '!=') rest+=order)* ;
order       : first=sum (operators+=('<' | '<=') rest+=sum)* ;
sum         : first=remainder (operators+=('+' | '-') rest+=remainder)* ;
remainder   : first=unary (operators+='%' rest+=unary)* ;

unary
  : ('!' | '*') operand=unary
  | base=primary suffixes+=suffix*
  ;

suffix : '[' index=expression ']' | '++' ;

// A sign is a token of its own, so that `n-1` subtracts.
primary
  : '-'? number=NUMBER
  | 'NULL'
  | callee=NAME (call='(' (arguments+=expression (',' arguments+=expression)*)? ')')?
  | '(' (inner=expression ')' | allocation)
  | callee=('free' | 'srandom') call='(' arguments+=expression ')'
  | callee='printf' call='(' '"%d;"' ',' arguments+=expression ')'
  | callee='scanf' call='(' '"%d"' ',' ampersand='&'? arguments+=expression ')'
  | callee='random' call='(' ')'
  ;

allocation
  : 'int' '*' ')' callee='malloc' '(' expression '*' 'sizeof' '(' 'int' ')' ')'
  ;

IF : 'if' ;   RETURN : 'return' ;   VOID : 'void' ;   WHILE : 'while' ;

INCLUDE : '#' [ \t]* 'include' [ \t]* '<' ~[>\r\n]+ '>' ;
END     : '#end' ;
NUMBER  : [0-9]+ ;
NAME    : [A-Za-z_] [A-Za-z0-9_]* ;

SPACE   : [ \t\r\n\f\u000B]+ -> skip ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;

// No rule takes these, so each is reported in its turn.
OPEN_COMMENT : '/*' ;
FOREIGN      : '>=' | '->' | [-+*/%] '=' | '"' ~["\r\n]* '"' ;
STRAY        : . ;
