% Big-endian loads and stores, low address bits, store overflow.
        LOC     Data_Segment
base    GREG    @
Pat     OCTA    #8091a2b3c4d5e677
Tmp     OCTA    0
        LOC     #100
Main    LDB     $21,Pat
        PUSHJ   $20,Show
        LDBU    $21,Pat
        PUSHJ   $20,Show
        LDB     $21,Pat+7
        PUSHJ   $20,Show
        LDW     $21,Pat+3
        PUSHJ   $20,Show
        LDWU    $21,Pat+2
        PUSHJ   $20,Show
        LDT     $21,Pat+7
        PUSHJ   $20,Show
        LDTU    $21,Pat+4
        PUSHJ   $20,Show
        LDO     $21,Pat+5
        PUSHJ   $20,Show
        LDHT    $21,Pat+4
        PUSHJ   $20,Show
        SET     $0,1
        LDBU    $21,base,$0
        PUSHJ   $20,Show
        LDUNC   $21,Pat
        PUSHJ   $20,Show
        SET     $0,200
        STB     $0,Tmp+1
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        STBU    $0,Tmp+2
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        LDOU    $21,Tmp
        PUSHJ   $20,Show
        NEG     $0,0,2
        STW     $0,Tmp+7
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        LDOU    $21,Tmp
        PUSHJ   $20,Show
        SETML   $0,#8000
        STT     $0,Tmp+1
        GET     $21,rA
        PUT     rA,0
        PUSHJ   $20,Show
        STWU    $0,Tmp+4
        LDOU    $21,Tmp
        PUSHJ   $20,Show
        LDO     $0,Pat
        STHT    $0,Tmp+4
        STTU    $0,Tmp
        LDO     $21,Tmp
        PUSHJ   $20,Show
        STCO    255,Tmp+3
        LDO     $21,Tmp
        PUSHJ   $20,Show
% CSWAP fails and loads rP, then succeeds
        SET     $1,5
        CSWAP   $1,Tmp
        SET     $21,$1
        PUSHJ   $20,Show
        GET     $21,rP
        PUSHJ   $20,Show
        SET     $1,6
        CSWAP   $1,Tmp
        SET     $21,$1
        PUSHJ   $20,Show
        LDO     $21,Tmp
        PUSHJ   $20,Show
% memory never written reads as zero; hints cost no mems
        SETH    $2,#3fff
        LDO     $21,$2,0
        PUSHJ   $20,Show
        STO     $0,$2,8
        LDB     $21,$2,9
        PUSHJ   $20,Show
        PRELD   7,base,0
        PREST   7,base,8
        SYNCD   7,base,0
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
% STDOUT: "-128\n128\n119\n-23885\n41651\n-992614793\n3302352503\n"
% STDOUT: "-9182379272246532489\n-4263248073460809728\n145\n"
% STDOUT: "-9182379272246532489\n64\n0\n56514897667686400\n0\n"
% STDOUT: "56514897667751934\n64\n-9223372036854710274\n"
% STDOUT: "-4263248071303781709\n255\n0\n255\n1\n6\n0\n-111\n"
% STDERR: "instructions=1423 mems=231 oops=12822\n"
