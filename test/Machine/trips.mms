% A trip handler that gives an instruction another result; code that changes
% itself; the command line. The counts agree with Knuth's simulator.
        LOC     V_Handler
        JMP     Mend
        LOC     #100
Mend    GET     $255,rX
        SLU     $255,$255,32
        SRU     $255,$255,32
        ORH     $255,#0200
        PUT     rX,$255
        PUT     rZ,40
        GET     $255,rB
        RESUME
Main    SETL    $2,V_BIT<<8
        PUT     rA,$2
        SETH    $2,#4000
        ADD     $3,$2,$2        overflows, and gives 40
        SET     $5,2
Again   ADDU    $3,$3,0         adds 0, and then 1
        GETA    $4,Again
        STBU    $0,$4,3         argc
        SUB     $5,$5,1
        PBP     $5,Again
        SET     $255,$3
        TRAP    0,Halt,0

% RUN: %expect %s
% STDERR: "instructions=27 mems=2 oops=37\n"
% EXIT: 41
% RUN: %exits 43 prev-mmix %s two -- -three
