% Local labels, prefixes, expressions, semicolons, data alignment.
* any line that starts with punctuation is a comment
x       IS      $3
9H      IS      5
9H      IS      9B+1
        LOC     Data_Segment
        GREG    @
D0      BYTE    1,"a;b",''',' '
D1      WYDE    #1234,"z"
D2      BYTE    #98
D3      TETRA   #98765432
D4      OCTA    -2,@,Later
E       OCTA    1+2<<3,-8/2,1|2+4,~0>>60,010,17%5,(1+2)*3,1//4,6^3&1
        LOC     #100
Main    SET     x,9B; SET x+1,2;2H ADD x,x,x+1   a remark; SET x,0
        SET     $21,x
        PUSHJ   $20,Show
        JMP     2F
1H      SET     $21,1
        PUSHJ   $20,Show
        JMP     1F
2H      JMP     1B
1H      JMP     1F
1H      SET     $21,D1-D0
        PUSHJ   $20,Show
        SET     $21,D2-D0
        PUSHJ   $20,Show
        SET     $21,D3-D0
        PUSHJ   $20,Show
        SET     $21,D4-D0
        PUSHJ   $20,Show
        LDO     $21,D0
        PUSHJ   $20,Show
        LDO     $21,D0+8
        PUSHJ   $20,Show
        LDO     $21,D0+16
        PUSHJ   $20,Show
        LDA     $0,D4
        LDO     $1,D4+8
        SUBU    $21,$1,$0
        PUSHJ   $20,Show
        LDO     $21,D4+16
        PUSHJ   $20,Show
        LDA     $0,E
        SET     $1,9
3H      LDO     $21,$0
        PUSHJ   $20,Show
        INCL    $0,8
        SUB     $1,$1,1
        PBP     $1,3B
        PUSHJ   $5,f:Start
        SET     $21,$5
        PUSHJ   $20,Show
        PUSHJ   $5,Start
        SET     $21,$5
        PUSHJ   $20,Show
        SET     $255,0
        TRAP    0,Halt,0
        PREFIX  f:
x       IS      $0
Start   GET     x,:rL
        JMP     ADD
ADD     ADD     x,x,40
        POP     1,0
        PREFIX  :
        BYTE    7
Start   SET     $0,'A'
Later   POP     1,0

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
% STDOUT: "8\n1\n6\n10\n12\n16\n99425959528108596\n34507075484013618\n-2\n"
% STDOUT: "0\n464\n17\n9223372036854775804\n7\n15\n10\n2\n9\n"
% STDOUT: "4611686018427387904\n7\n54\n65\n"
% STDERR: "instructions=849 mems=115 oops=6977\n"
