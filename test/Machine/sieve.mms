% Count the primes below 10000; end by running into zeroed memory.
N       GREG    10000
flags   GREG    Data_Segment
        LOC     #100
Main    SET     $0,0
        SET     $1,2
        SET     $4,1
1H      LDBU    $2,flags,$1
        PBNZ    $2,4F
        ADD     $0,$0,1
        MUL     $2,$1,$1
        JMP     3F
2H      STBU    $4,flags,$2
        ADD     $2,$2,$1
3H      CMP     $3,$2,N
        PBN     $3,2B
4H      ADD     $1,$1,1
        CMP     $3,$1,N
        PBN     $3,1B
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $255,$0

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
% STDOUT: "1229\n"
% STDERR: "instructions=124089 mems=26981 oops=140318\n"
% EXIT: 205
