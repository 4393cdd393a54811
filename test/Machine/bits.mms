% Wyde immediates; bitwise, saturating and matrix operations.
        LOC     #100
Main    SETH    $0,#0123
        ORMH    $0,#4567
        ORML    $0,#89ab
        ORL     $0,#cdef
        SET     $21,$0
        PUSHJ   $20,Show
        NEG     $1,0,1
        SETML   $1,#8000
        SET     $21,$1
        PUSHJ   $20,Show
        SETMH   $1,1
        SET     $21,$1
        PUSHJ   $20,Show
        SETL    $1,#ffff
        INCL    $1,1
        SET     $21,$1
        PUSHJ   $20,Show
        INCML   $1,#ffff
        INCMH   $1,2
        INCH    $1,#ffff
        SET     $21,$1
        PUSHJ   $20,Show
        NEG     $1,0,1
        ANDNH   $1,#f0f0
        ANDNMH  $1,#00ff
        ANDNML  $1,#1234
        ANDNL   $1,#ff00
        ORH     $1,#8000
        SET     $21,$1
        PUSHJ   $20,Show
        AND     $21,$0,$1
        PUSHJ   $20,Show
        OR      $21,$0,$1
        PUSHJ   $20,Show
        XOR     $21,$0,$1
        PUSHJ   $20,Show
        ANDN    $21,$0,$1
        PUSHJ   $20,Show
        ORN     $21,$0,$1
        PUSHJ   $20,Show
        NAND    $21,$0,$1
        PUSHJ   $20,Show
        NOR     $21,$0,0
        PUSHJ   $20,Show
        NXOR    $21,$0,255
        PUSHJ   $20,Show
        BDIF    $21,$0,$1
        PUSHJ   $20,Show
        WDIF    $21,$1,$0
        PUSHJ   $20,Show
        TDIF    $21,$1,$0
        PUSHJ   $20,Show
        ODIF    $21,$1,$0
        PUSHJ   $20,Show
        ODIF    $21,$0,$1
        PUSHJ   $20,Show
        SADD    $21,$0,0
        PUSHJ   $20,Show
        SADD    $21,$0,$1
        PUSHJ   $20,Show
        SETML   $2,#ffff
        PUT     rM,$2
        MUX     $21,$0,$1
        PUSHJ   $20,Show
        SETH    $2,#0102
        ORMH    $2,#0408
        ORML    $2,#1020
        ORL     $2,#4080
        MOR     $21,$0,$2
        PUSHJ   $20,Show
        MOR     $21,$2,$0
        PUSHJ   $20,Show
        MOR     $21,$0,255
        PUSHJ   $20,Show
        MXOR    $21,$0,255
        PUSHJ   $20,Show
        MXOR    $21,$0,$1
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
% STDOUT: "81985529216486895\n2147483648\n4294967296\n65536\n"
% STDOUT: "-281462091808768\n-8138005622180609793\n72977887577964783\n"
% STDOUT: "-8128997980542087681\n-8201975868120052464\n9007641638522112\n"
% STDOUT: "8210983509758574575\n-72977887577964784\n-81985529216486896\n"
% STDOUT: "-81985529216486673\n5629941915897088\n-8219991151397044224\n"
% STDOUT: "-8219991151397096688\n-8219991151397096688\n0\n32\n12\n"
% STDOUT: "-8138005623860428545\n-1167088121787636991\n"
% STDOUT: "-9168023830246607881\n239\n0\n72057596899033088\n"
% STDERR: "instructions=2546 mems=386 oops=24801\n"
