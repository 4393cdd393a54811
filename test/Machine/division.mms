% DIV floors; remainders in rR; divide check; DIVU with rD; MUL, MULU.
        LOC     #100
Main    SET     $0,7
        NEG     $1,0,7
        SET     $2,2
        NEG     $3,0,2
        SETH    $4,#8000
        NEG     $5,0,1
        SET     $6,0
        DIV     $21,$0,$2
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        DIV     $21,$1,$2
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        DIV     $21,$0,$3
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        DIV     $21,$1,$3
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        DIV     $21,$1,7
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
% by zero: quotient 0, remainder the dividend, event D
        DIV     $21,$1,$6
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
% most negative number by -1: event V
        DIV     $21,$4,$5
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
% unsigned
        DIVU    $21,$1,2
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        DIVU    $21,$0,0
        GET     $9,rR
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        PUT     rD,1
        DIVU    $7,$0,4
        GET     $8,rR
        PUT     rD,0
        SET     $21,$7
        PUSHJ   $20,Show
        SET     $21,$8
        PUSHJ   $20,Show
        PUT     rD,9
        DIVU    $7,$0,4
        GET     $8,rR
        PUT     rD,0
        SET     $21,$7
        PUSHJ   $20,Show
        SET     $21,$8
        PUSHJ   $20,Show
        MUL     $21,$1,$3
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        MUL     $21,$4,$5
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        GET     $21,rH
        PUSHJ   $20,Show
        MULU    $21,$5,$5
        PUSHJ   $20,Show
        GET     $21,rH
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SET     $255,0
        TRAP    0,Halt,0

% Show: print $0 in signed decimal, then a newline.
        LOC     Data_Segment+#10000
ShowEnd GREG    @+24
        LOC     @+24
        BYTE    #a,0
        LOC     #4000
Show    SET     $1,ShowEnd
        NEGU    $2,0,$0
        CSNN    $2,$0,$0
1H      DIVU    $2,$2,10
        GET     $3,rR
        ADDU    $3,$3,'0'
        SUBU    $1,$1,1
        STBU    $3,$1,0
        PBNZ    $2,1B
        BNN     $0,2F
        SET     $3,'-'
        SUBU    $1,$1,1
        STBU    $3,$1,0
2H      SET     $255,$1
        TRAP    0,Fputs,StdOut
        POP     0,0

% RUN: %expect %s
% STDOUT: "3\n1\n-4\n1\n-4\n-1\n3\n-1\n-1\n0\n0\n0\n-7\n128\n"
% STDOUT: "-9223372036854775808\n0\n64\n9223372036854775804\n1\n0\n7\n0\n"
% STDOUT: "4611686018427387905\n3\n9\n7\n14\n0\n-9223372036854775808\n64\n"
% STDOUT: "0\n1\n-2\n0\n"
% STDERR: "instructions=1032 mems=120 oops=8583\n"
