% Every branch, plain and probable, on -2..2; backward forms; GO.
        LOC     #100
Main    NEG     $0,0,2
Loop    SET     $1,0
        SL      $1,$1,1
        BN      $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BZ      $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BP      $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BOD     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BNN     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BNZ     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BNP     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        BEV     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBN     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBZ     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBP     $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBOD    $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBNN    $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBNZ    $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBNP    $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SL      $1,$1,1
        PBEV    $0,1F
        OR      $1,$1,1
1H      SWYM    0
        SET     $21,$1
        PUSHJ   $20,Show
        ADD     $0,$0,1
        CMP     $2,$0,2
        BNP     $2,Loop
        SET     $0,10
2H      SUB     $0,$0,1
        PBP     $0,2B
        JMP     4F
3H      GO      $4,$3,4
4H      GETA    $2,3B
        GO      $3,$2,0
        JMP     @
        SUBU    $5,$4,$2
        SET     $21,$5
        PUSHJ   $20,Show
        SUBU    $5,$3,$2
        SET     $21,$5
        PUSHJ   $20,Show
        SET     $255,3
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
% STDOUT: "30840\n26985\n46260\n50115\n53970\n4\n12\n"
% STDERR: "instructions=561 mems=28 oops=2381\n"
% EXIT: 3
