% All CS and ZS conditions on -2..2, gathered as bit masks; CMP, CMPU.
        LOC     #100
Main    NEG     $0,0,2
        SET     $1,0
        SET     $5,1
Loop    SET     $3,0
        SET     $4,0
        SET     $2,$1
        CSN     $2,$0,1
        2ADDU   $3,$3,$2
        ZSN     $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSZ     $2,$0,1
        2ADDU   $3,$3,$2
        ZSZ     $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSP     $2,$0,1
        2ADDU   $3,$3,$2
        ZSP     $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSOD    $2,$0,1
        2ADDU   $3,$3,$2
        ZSOD    $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSNN    $2,$0,1
        2ADDU   $3,$3,$2
        ZSNN    $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSNZ    $2,$0,1
        2ADDU   $3,$3,$2
        ZSNZ    $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSNP    $2,$0,1
        2ADDU   $3,$3,$2
        ZSNP    $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $2,$1
        CSEV    $2,$0,1
        2ADDU   $3,$3,$2
        ZSEV    $2,$0,$5
        2ADDU   $4,$4,$2
        SET     $21,$3
        PUSHJ   $20,Show
        SET     $21,$4
        PUSHJ   $20,Show
        CMP     $21,$0,1
        PUSHJ   $20,Show
        CMPU    $21,$0,$5
        PUSHJ   $20,Show
        ADD     $0,$0,1
        CMP     $2,$0,2
        PBNP    $2,Loop
% a failing CS keeps the target, a failing ZS clears it
        SET     $2,77
        CSZ     $2,$5,3
        SET     $21,$2
        PUSHJ   $20,Show
        ZSZ     $2,$5,3
        SET     $21,$2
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
% STDOUT: "135\n135\n-1\n1\n150\n150\n-1\n1\n75\n75\n-1\n-1\n60\n60\n0\n0\n"
% STDOUT: "45\n45\n1\n1\n77\n0\n"
% STDERR: "instructions=665 mems=41 oops=3066\n"
