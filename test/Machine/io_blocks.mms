% Fread and Fwrite results, a short read, end of file, refused calls.
        LOC     Data_Segment
        GREG    @
In      OCTA    Buf,4
Out     OCTA    Buf,0
Buf     OCTA    0
        LOC     #100
Main    LDA     $255,In
        TRAP    0,Fread,StdIn
        SET     $0,$255
        ADD     $1,$0,4
        STO     $1,Out+8
        LDA     $255,Out
        TRAP    0,Fwrite,StdOut
        SET     $2,$255
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $21,$2
        PUSHJ   $20,Show
        PBP     $1,Main
% wrong direction, a handle never opened, a closed handle
        LDA     $255,In
        TRAP    0,Fread,StdOut
        SET     $21,$255
        PUSHJ   $20,Show
        LDA     $255,In
        TRAP    0,Fwrite,StdIn
        SET     $21,$255
        PUSHJ   $20,Show
        LDA     $255,Buf
        TRAP    0,Fputs,7
        SET     $21,$255
        PUSHJ   $20,Show
        SET     $255,0
        TRAP    0,Fseek,StdIn
        SET     $21,$255
        PUSHJ   $20,Show
        TRAP    0,Ftell,StdOut
        SET     $21,$255
        PUSHJ   $20,Show
        TRAP    0,Fclose,StdIn
        SET     $21,$255
        PUSHJ   $20,Show
        TRAP    0,Fclose,StdIn
        SET     $21,$255
        PUSHJ   $20,Show
        LDA     $255,In
        TRAP    0,Fgets,StdIn
        SET     $21,$255
        PUSHJ   $20,Show
        NEG     $255,0,2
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
% STDIN: "abc\ndefghi"
% STDOUT: "abc\n0\n0\ndefg0\n0\nhi-2\n0\n-4\n0\n-5\n-4\n-1\n-1\n-1\n0\n-1\n"
% STDOUT: "-1\n"
% STDERR: "instructions=318 mems=29 oops=1474\n"
% EXIT: 254
