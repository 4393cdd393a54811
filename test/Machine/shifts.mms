% Shifts (counts of 64 and more, negative counts) and overflow events.
        LOC     #100
Main    SET     $0,1
        NEG     $1,0,9
        NEG     $2,0,1
        SETH    $3,#8000
        SL      $21,$0,62
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SL      $21,$0,63
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SL      $21,$0,64
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SL      $21,$2,63
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SLU     $21,$0,63
        PUSHJ   $20,Show
        SLU     $21,$0,64
        PUSHJ   $20,Show
        SLU     $21,$0,$2
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SR      $21,$1,1
        PUSHJ   $20,Show
        SR      $21,$1,64
        PUSHJ   $20,Show
        SR      $21,$0,200
        PUSHJ   $20,Show
        SR      $21,$1,$2
        PUSHJ   $20,Show
        SRU     $21,$1,1
        PUSHJ   $20,Show
        SRU     $21,$1,63
        PUSHJ   $20,Show
        SRU     $21,$1,64
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        ADD     $21,$3,$2
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        ADDU    $21,$3,$2
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SUB     $21,$3,1
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        SUBU    $21,$3,1
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        NEG     $21,0,$3
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        NEGU    $21,0,$3
        PUSHJ   $20,Show
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        NEG     $21,5,7
        PUSHJ   $20,Show
        2ADDU   $21,$1,1
        PUSHJ   $20,Show
        4ADDU   $21,$1,$0
        PUSHJ   $20,Show
        8ADDU   $21,$1,255
        PUSHJ   $20,Show
        16ADDU  $21,$3,$1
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
% STDOUT: "4611686018427387904\n0\n-9223372036854775808\n64\n0\n64\n"
% STDOUT: "-9223372036854775808\n0\n-9223372036854775808\n0\n0\n0\n-5\n-1\n"
% STDOUT: "0\n-1\n9223372036854775803\n1\n0\n0\n9223372036854775807\n64\n"
% STDOUT: "9223372036854775807\n0\n9223372036854775807\n64\n"
% STDOUT: "9223372036854775807\n0\n-9223372036854775808\n64\n"
% STDOUT: "-9223372036854775808\n0\n-2\n-17\n-35\n183\n-9\n0\n"
% STDERR: "instructions=1867 mems=257 oops=16682\n"
