// The grammar of ±C, after preprocessing. It is LL(1) but for `else`, `catch`
// and `finally`, which go with the nearest statement. Declarations take more
// than the language does, so that Parse.cpp can say what is wrong with them.

grammar PMC;

program : definition* EOF ;

definition  : type (items+=item (',' items+=item)*)? ending ;
ending      : ';' | block ;
declaration : type (items+=item (',' items+=item)*)? ';' ;
type        : ('int' | 'char' | 'long' | 'void') '*'* ;

item
  : name=NAME
    ( '=' value=assignment
    | open='(' (parameters+=parameter (',' parameters+=parameter)*)? ')'
    )?
  ;

parameter : type (name=NAME ('(' ')')?)? | ELLIPSIS ;

block : '{' statements+=statement* '}' ;

statement
  : block
  | declaration
  | first=expression? ';'
  | 'if' '(' test=expression ')' body=statement ('else' otherwise=statement)?
  | 'while' '(' test=expression ')' body=statement
  | 'do' body=statement 'while' test=expression ';'
  | 'for' '(' (declaration | first=expression? ';') test=expression? ';' step=expression? ')' body=statement
  | 'switch' '(' test=expression ')' '{' arms+=arm* '}'
  | 'try' body=statement handlers+=handler* (finale='finally' otherwise=statement)?
  | 'throw' name=NAME ('(' first=expression ')')? ';'
  | 'return' first=expression? ';'
  | ('break' | 'continue') ';'
  ;

arm     : ('case' label | 'default') ':' statements+=statement* ;
label   : '-'? value=(NUMBER | CHARACTER) ;
handler : 'catch' '(' name=NAME variable=NAME? ')' body=statement ;

expression  : first=assignment (operators+=',' rest+=assignment)* ;
assignment  : conditional assigned? ;
assigned    : ('=' | '+=' | '-=' | '*=' | '/=' | '%=' | '&=' | '|=' | '^=' | '<<=' | '>>=') value=assignment ;
conditional : test=disjunction choice? ;
choice      : '?' expression ':' conditional ;
disjunction : first=conjunction (operators+='||' rest+=conjunction)* ;
conjunction : first=bitOr (operators+='&&' rest+=bitOr)* ;

// The right operands of '|', '^' and the shifts skip levels: `a|b&c` and
// `a<<b+c` are errors.
bitOr    : first=bitXor (operators+='|' rest+=equality)* ;
bitXor   : first=bitAnd (operators+='^' rest+=equality)* ;
bitAnd   : first=equality (operators+='&' rest+=equality)* ;
equality : first=order (operators+=('==' | '!=') rest+=order)* ;
order    : first=shift (operators+=('<' | '<=' | '>' | '>=') rest+=shift)* ;
shift    : first=sum (operators+=('<<' | '>>') rest+=product)? ;
sum      : first=product (operators+=('+' | '-') rest+=product)* ;
product  : first=unary (operators+=('*' | '/' | '%') rest+=unary)* ;

unary
  : ('++' | '--' | '+' | '-' | '!' | '~' | '*' | '&') operand=unary
  | base=primary suffixes+=suffix*
  ;

suffix : '[' index=expression ']' | '++' | '--' ;

primary
  : NAME (call='(' (arguments+=assignment (',' arguments+=assignment)*)? ')')?
  | (NUMBER | CHARACTER)
  | strings+=STRING+
  | '(' inner=expression ')'
  ;

BREAK : 'break' ;   CONTINUE : 'continue' ;   DO : 'do' ;   FOR : 'for' ;
IF : 'if' ;         RETURN : 'return' ;       SWITCH : 'switch' ;
THROW : 'throw' ;   TRY : 'try' ;             WHILE : 'while' ;

ELLIPSIS : '...' ;

// No rule takes these.
RESERVED
  : 'auto' | 'const' | 'double' | 'enum' | 'extern' | 'float' | 'goto'
  | 'register' | 'short' | 'signed' | 'sizeof' | 'static' | 'struct'
  | 'typedef' | 'union' | 'unsigned' | 'volatile' | '.' | '->'
  ;

// A wrong digit or suffix gets a message of its own.
NUMBER    : [0-9] [0-9A-Za-z_]* ;
CHARACTER : '\'' (~['\\\n] | '\\' ~'\n' | '\\' [0-7] [0-7] [0-7]?) '\'' ;
STRING    : '"' (~["\\\n] | '\\' ~'\n')* '"' ;
NAME      : [A-Za-z_] [A-Za-z0-9_]* ;

SPACE : [ \n]+ -> skip ;
STRAY : . ;
