% RUN: %exits 1 prev-mmix %s | FileCheck %s --implicit-check-not=error:
 LOC #100
Main SWYM
% CHECK: :[[@LINE+1]]:12: error: the value 256 is out of range: it must be from 0 to 255
 ADD $1,$2,256
% CHECK: :[[@LINE+1]]:9: error: the value -1 is out of range
 SET $1,-1
% CHECK: :[[@LINE+1]]:7: warning: the value 300 is out of range, and is cut to #2c
 BYTE 300
% CHECK: :[[@LINE+1]]:9: error: the value 32 is out of range: it must be from 0 to 31
 GET $1,32
% CHECK: :[[@LINE+1]]:6: error: the value 256 is out of range
 ADD $256,$1,1
% CHECK: :[[@LINE+1]]:2: error: ADD takes 3 operands, not 2; a blank ends the operands
 ADD $1,$2
% CHECK: :[[@LINE+1]]:2: error: 'add' is not an operation; write it in capitals
 add $1,$1,1
% CHECK: :[[@LINE+1]]:5: error: 'Main' is not an operation; a line without a label must start with a blank
JMP Main
% CHECK: :[[@LINE+1]]:1: error: 'a.b' is not a valid label
a.b SWYM
% CHECK: :[[@LINE+1]]:1: error: 'Main' is already defined, as another value
Main SWYM
% CHECK: :[[@LINE+1]]:9: error: 'Later' must be defined before this
 SET $1,Later
% CHECK: :[[@LINE+1]]:6: error: 'Later' is not yet defined, so it cannot be part of an expression
 JMP Later+4
% CHECK: :[[@LINE+1]]:6: error: the target #102 is not a multiple of 4
 JMP Main+2
% CHECK: :[[@LINE+1]]:8: error: the target is out of reach
 BZ $1,#100000
% CHECK: :[[@LINE+1]]:9: error: no GREG is within 255 bytes below this address
 LDO $1,#5000
% CHECK: :[[@LINE+1]]:2: error: there is no BSPEC to end
 ESPEC
% CHECK: :[[@LINE+1]]:8: error: LOC takes one operand
 LOC 1,2
% CHECK: :[[@LINE+1]]:9: error: a prefix must be a symbol
 PREFIX 1
Later SWYM
