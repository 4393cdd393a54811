% GREG numbering and sharing, nearest base address, start-up values.
sp      GREG    0
fp      GREG    0
k1      GREG    1000
k2      GREG    1000
        LOC     Data_Segment
b1      GREG    @
A       OCTA    11,22
        LOC     A+200
b2      GREG    @
B       OCTA    33
        LOC     B+248
C       OCTA    44
Table   OCTA    One,Two
        LOC     #100
Main    SET     $2,$255
        SET     $21,$0
        PUSHJ   $20,Show
        SET     $21,$2
        PUSHJ   $20,Show
        GET     $21,rG
        PUSHJ   $20,Show
        SETH    $3,#4000
        SUBU    $21,$1,$3
        PUSHJ   $20,Show
        SET     $21,sp-$0
        PUSHJ   $20,Show
        SET     $21,fp-$0
        PUSHJ   $20,Show
        SET     $21,k1-$0
        PUSHJ   $20,Show
        SET     $21,k2-$0
        PUSHJ   $20,Show
        SET     $21,k2
        PUSHJ   $20,Show
        LDO     $21,A+8
        PUSHJ   $20,Show
        LDO     $21,B
        PUSHJ   $20,Show
        LDO     $21,C
        PUSHJ   $20,Show
% the assembler chose b2 for B: moving b1 changes nothing
        ADDU    b1,b1,8
        LDO     $21,B
        PUSHJ   $20,Show
        LDO     $21,A
        PUSHJ   $20,Show
        SUBU    b1,b1,8
        LDA     $4,C
        LDO     $5,$4,16
        PUSHGO  $6,$5,0
        SET     $21,$6
        PUSHJ   $20,Show
        LDO     $5,$4,8
        PUSHGO  $6,$5
        SET     $21,$6
        PUSHJ   $20,Show
        SET     $21,sp
        PUSHJ   $20,Show
        SET     $255,#1ff
        TRAP    0,Halt,0
One     SET     $0,1
        ADDU    sp,sp,5
        POP     1,0
Two     SET     $0,2
        ADDU    sp,sp,7
        POP     1,0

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
% STDOUT: "1\n256\n249\n8\n254\n253\n252\n252\n1000\n22\n33\n44\n33\n22\n"
% STDOUT: "2\n1\n12\n"
% STDERR: "instructions=398 mems=45 oops=2822\n"
% EXIT: 255
