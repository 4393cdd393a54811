% fib(15), then a recursion deep enough to spill the register ring.
        LOC     #100
Main    SET     $1,15
        PUSHJ   $0,Fib
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $1,5000
        PUSHJ   $0,Sum
        SET     $21,$0
        PUSHJ   $20,Show
        GET     $1,rO
        SETH    $2,#6000
        SUBU    $21,$1,$2
        PUSHJ   $20,Show
        SET     $255,$0
        TRAP    0,Halt,0
Fib     CMP     $1,$0,2
        BN      $1,1F
        GET     $1,rJ
        SUB     $3,$0,1
        PUSHJ   $2,Fib
        SUB     $4,$0,2
        PUSHJ   $3,Fib
        ADD     $0,$2,$3
        PUT     rJ,$1
1H      POP     1,0
Sum     BZ      $0,1F
        GET     $1,rJ
        SUB     $3,$0,1
        PUSHJ   $2,Sum
        ADD     $0,$0,$2
        PUT     rJ,$1
1H      POP     1,0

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
% STDOUT: "610\n12502500\n0\n"
% STDERR: "instructions=47930 mems=12 oops=64596\n"
% EXIT: 228
