% RUN: %exits 1 prev-mmix %s | FileCheck %s --implicit-check-not=error:
 LOC #100
Main SWYM
% CHECK: :[[@LINE+1]]:8: error: division by zero
 OCTA 1/0
% CHECK: :[[@LINE+1]]:8: error: the fraction is not less than 1
 OCTA 2//1
% CHECK: :[[@LINE+1]]:9: error: '+' cannot be applied to these registers
 OCTA $1+$2
% CHECK: :[[@LINE+1]]:9: error: '-' needs a number, not a register
 OCTA -$1
% CHECK: :[[@LINE+1]]:11: error: expected ')'
 OCTA (1+2,3
% CHECK: :[[@LINE+1]]:8: error: expected an operator or ','
 OCTA 1)
% CHECK: :[[@LINE+1]]:9: error: expected an operand
 OCTA 1,,2
% CHECK: :[[@LINE+1]]:8: error: expected a hexadecimal digit
 OCTA #g
% CHECK: :[[@LINE+1]]:7: warning: the number does not fit in 64 bits
 OCTA 18446744073709551616
% CHECK: :[[@LINE+1]]:8: error: expected a symbol after '&'
 OCTA &1
% CHECK: :[[@LINE+1]]:7: warning: an empty string stands for 0
 BYTE ""
% CHECK: :[[@LINE+1]]:8: error: the string is not closed
 BYTE "a
% CHECK: :[[@LINE+1]]:7: error: expected one character between the quotes
 BYTE 'ab'
% CHECK: :[[@LINE+1]]:9: warning: a register is expected, so this stands for $5
 SUB $1,5,$2
% CHECK: :[[@LINE+1]]:7: warning: a number is expected
 WYDE $1
% CHECK: :[[@LINE+1]]:1: warning: a label without an operation is ignored
Alone
 SWYM * a remark
 GREG % another
 PUSHJ $0,Fgets
% CHECK: :[[@LINE+1]]:1: warning: 'Fgets' is predefined, and its uses before this line have its old value
Fgets POP
 JMP Nowhere
 GREG 0
 LOCAL $254
 BSPEC 1
% CHECK: error: only data can stand between BSPEC and ESPEC
 SWYM
% CHECK: error: 'Nowhere' is not defined
% CHECK: error: this register must be local
% CHECK: error: BSPEC has no ESPEC
