% Fgets with a 6-byte buffer until end of file; each result is shown.
        LOC     Data_Segment
        GREG    @
Arg     OCTA    Buf,6
Buf     OCTA    0
        LOC     #100
Main    SET     $0,0
1H      LDA     $255,Arg
        TRAP    0,Fgets,StdIn
        SET     $1,$255
        SET     $21,$1
        PUSHJ   $20,Show
        BN      $1,2F
        ADD     $0,$0,1
        LDA     $255,Buf
        TRAP    0,Fputs,StdOut
        GETA    $255,Bar
        TRAP    0,Fputs,StdOut
        JMP     1B
2H      SET     $255,$0
        TRAP    0,Halt,0
Bar     BYTE    "|",#a,0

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
% STDIN: "ab\n\nlonger line\n12345\nend"
% STDOUT: "3\nab\n|\n1\n\n|\n5\nlonge|\n5\nr lin|\n2\ne\n|\n5\n12345|\n1\n"
% STDOUT: "\n|\n3\nend|\n-1\n"
% STDERR: "instructions=225 mems=10 oops=950\n"
% EXIT: 8
