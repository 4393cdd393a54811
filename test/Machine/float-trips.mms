% Enabled events trip, here to the default handler. Only the first of several
% does, and an exact result underflows only if that is enabled. The output and
% the counts agree with Knuth's simulator.
        LOC     W_Handler
        TRAP    0,Halt,1; RESUME
        LOC     I_Handler
        TRAP    0,Halt,1; RESUME
        LOC     O_Handler
        TRAP    0,Halt,1; RESUME
        LOC     U_Handler
        TRAP    0,Halt,1; RESUME
        LOC     Z_Handler
        TRAP    0,Halt,1; RESUME
        LOC     X_Handler
        TRAP    0,Halt,1; RESUME
        LOC     #100
Main    SET     $0,#3f00; PUT rA,$0
        SETH    $1,#7fe0; SET $2,0; SET $3,1; FLOT $4,3
        FIX     $5,$1
        FDIV    $5,$2,$2
        FADD    $5,$1,$1        records X
        FADD    $5,$3,$3
        FDIV    $5,$1,$2
        FDIV    $5,$1,$4
        STSF    $1,$2,#c4
        GET     $255,rA
        GET     $5,rY
        OR      $255,$255,$5
        TRAP    0,Halt,0

% RUN: %exits 193 prev-mmix --stats %s | FileCheck %s
% CHECK:      Warning: float-to-fix overflow at location 0000000000000118
% CHECK-NEXT: Warning: invalid floating point operation at location 000000000000011c
% CHECK-NEXT: Warning: floating point overflow at location 0000000000000120
% CHECK-NEXT: Warning: floating point underflow at location 0000000000000124
% CHECK-NEXT: Warning: floating point division by zero at location 0000000000000128
% CHECK-NEXT: Warning: floating point inexact at location 000000000000012c
% CHECK-NEXT: Warning: floating point overflow at location 0000000000000130
% CHECK-NEXT: instructions=31 mems=1 oops=220
