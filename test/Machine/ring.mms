% rO and rS under a ring of 256 locals; spilled values; SAVE, UNSAVE.
seg     GREG    Stack_Segment
deep    GREG    0
spill   GREG    0
ctx     GREG    0
        LOC     #100
Main    GET     $2,rO
        GET     $3,rS
        SUBU    $21,$2,seg
        PUSHJ   $20,Show
        SUBU    $21,$3,seg
        PUSHJ   $20,Show
        SET     $0,111
        SET     $3,200
        PUSHJ   $2,Down
        SUBU    $21,deep,seg
        PUSHJ   $20,Show
        SUBU    $21,spill,seg
        PUSHJ   $20,Show
        LDO     $21,seg,0
        PUSHJ   $20,Show
        LDO     $21,seg,16
        PUSHJ   $20,Show
        GET     $3,rS
        SUBU    $21,$3,seg
        PUSHJ   $20,Show
        SET     $1,222
        PUT     rL,2
        SAVE    ctx,0
        SUBU    $255,ctx,seg
        SET     $0,$255
        SET     $1,333
        SET     $21,$0
        PUSHJ   $20,Show
        UNSAVE  ctx
        GET     $2,rL
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $21,$1
        PUSHJ   $20,Show
        SET     $21,$2
        PUSHJ   $20,Show
        SET     $255,0
        TRAP    0,Halt,0
Down    BZ      $0,1F
        GET     $1,rJ
        SUB     $3,$0,1
        PUSHJ   $2,Down
        PUT     rJ,$1
        POP     0,0
1H      GET     deep,rO
        GET     spill,rS
        POP     0,0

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
% STDOUT: "0\n0\n4824\n2792\n111\n2\n0\n168\n111\n222\n3\n"
% STDERR: "instructions=1469 mems=67 oops=3462\n"
