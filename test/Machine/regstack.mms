% PUSHJ, PUSHGO, POP, rL, marginal registers, order of several results.
        LOC     #100
Main    GET     $2,rL
        SET     $21,$2
        PUSHJ   $20,Show
        GET     $21,rG
        PUSHJ   $20,Show
% marginal registers read as zero and are zeroed when rL grows
        SET     $9,99
        PUT     rL,3
        ADD     $3,$9,0
        GET     $4,rL
        SET     $10,1
        SET     $21,$3
        PUSHJ   $20,Show
        SET     $21,$4
        PUSHJ   $20,Show
        SET     $21,$9
        PUSHJ   $20,Show
% three results: the last one lands in the hole
        SET     $6,10
        SET     $7,20
        PUT     rL,8
        PUSHJ   $5,Three
        GET     $0,rL
        SET     $21,$5
        PUSHJ   $20,Show
        SET     $21,$6
        PUSHJ   $20,Show
        SET     $21,$7
        PUSHJ   $20,Show
        SET     $21,$0
        PUSHJ   $20,Show
% no result: the hole and all above it turn marginal
        SET     $5,55
        SET     $6,66
        PUSHJ   $5,None
        GET     $0,rL
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $21,$5
        PUSHJ   $20,Show
        SET     $21,$6
        PUSHJ   $20,Show
% the callee sees as many locals as were above the hole
        SET     $8,1
        PUT     rL,9
        GETA    $1,Count
        PUSHGO  $5,$1,0
        SET     $21,$5
        PUSHJ   $20,Show
% a global X pushes every local; the result lands in the old $rL
        PUT     rL,4
        PUSHJ   $255,Count
        GET     $0,rL
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $21,$4
        PUSHJ   $20,Show
% POP asks for more results than the callee has locals
        SET     $6,42
        PUT     rL,7
        PUSHJ   $5,Many
        GET     $0,rL
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $21,$5
        PUSHJ   $20,Show
        SET     $21,$6
        PUSHJ   $20,Show
% POP with YZ=1 skips one instruction
        SET     $0,1
        PUSHJ   $5,Skip
        SET     $0,2
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $255,0
        TRAP    0,Halt,0
Three   ADD     $2,$0,$1
        POP     3,0
None    SET     $0,1
        POP     0,0
Count   GET     $255,rL
        SET     $0,$255
        POP     1,0
Many    POP     4,0
Skip    POP     0,1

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
% STDOUT: "3\n254\n0\n5\n0\n30\n10\n20\n8\n5\n0\n0\n3\n5\n0\n7\n0\n42\n1\n"
% STDERR: "instructions=363 mems=25 oops=2046\n"
