% Each row is an instruction, and then y, z, rA before, the result, and the
% events. The exit status is the number of the first row that fails. Results and
% counts agree with Knuth's simulator.
x IS $1;y IS $2;z IS $3;row IS $4;n IS $5;t IS $6;a IS $7
Off IS #10000;Up IS #20000;Down IS #30000
X IS X_BIT;Z IS Z_BIT;U IS U_BIT;O IS O_BIT;I IS I_BIT;W IS W_BIT
Minus IS 1<<63;One IS #3ff<<52;Half IS #3fe<<52;Two IS #400<<52
Three IS #4008<<48;Five IS #4014<<48;Ulp IS #3cb<<52;HalfUlp IS #3ca<<52
Max IS Inf-1;Least IS 1<<52;NaN IS #7ff8<<48;Big IS #43e<<52
Third IS #3fd5555555555555;Root IS #3ff6a09e667f3bcd

 LOC Data_Segment
cell GREG @
 OCTA 0
Rows FADD x,y,z; OCTA One,Two,0,Three,0
 FADD x,y,z; OCTA One,HalfUlp,0,One,X
 FADD x,y,z; OCTA One+1,HalfUlp,0,One+2,X
 FADD x,y,z; OCTA One+1,HalfUlp,X,One+2,X
 FADD x,y,z; OCTA One,1,Up+X,One+1,X
 FADD x,y,z; OCTA Minus+One,Minus+1,Down,Minus+One+1,X
 FADD x,y,z; OCTA Max,Max,Off,Inf,O+X
 FADD x,y,z; OCTA Max,Max,X,Inf,O+X
 FADD x,y,z; OCTA Minus,Minus,0,Minus,0
 FADD x,y,z; OCTA Inf,Minus+Inf,0,Minus+NaN,I
 FADD x,y,z; OCTA Inf+1,NaN+2,0,NaN+2,I
 FADD x,y,z; OCTA Minus+NaN+1,One,0,Minus+NaN+1,0
 FSUB x,y,z; OCTA One,1,Off,One-1,X
 FSUB x,y,z; OCTA One,One,0,0,0
 FSUB x,y,z; OCTA One,One,Down,Minus,0
 FSUB x,y,z; OCTA One,Inf+7,0,NaN+7,I
 FSUB x,y,z; OCTA Least+1,Least,0,1,0
 FMUL x,y,z; OCTA Third,Three,0,One,X
 FMUL x,y,z; OCTA Third,Three,Down,One-1,X
 FMUL x,y,z; OCTA 3,Half,X,2,U+X
 FMUL x,y,z; OCTA 1,Minus+Half,0,Minus,U+X
 FMUL x,y,z; OCTA Least,One-1,0,Least,X
 FMUL x,y,z; OCTA Minus,Inf,0,Minus+NaN,I
 FDIV x,y,z; OCTA One,Three,0,Third,X
 FDIV x,y,z; OCTA One,Three,Up,Third+1,X
 FDIV x,y,z; OCTA 6,3,0,Two,0
 FDIV x,y,z; OCTA One,Minus,0,Minus+Inf,Z
 FDIV x,y,z; OCTA Inf,0,0,Inf,0
 FDIV x,y,z; OCTA 0,0,0,NaN,I
 FREM x,y,z; OCTA Five,Two,0,One,0
 FREM x,y,z; OCTA Three,Two,0,Minus+One,0
 FREM x,y,z; OCTA Minus+Max,1,0,Minus,0
 FREM x,y,z; OCTA Three,Inf,0,Three,0
 FREM x,y,z; OCTA Minus+One,0,0,Minus+NaN,I
 FSQRT x,z; OCTA 0,Two,0,Root,X
 FSQRT x,z; OCTA 0,Two,Down,Root-1,X
 FSQRT x,ROUND_NEAR,z; OCTA 0,Two,Down,Root,X
 FSQRT x,z; OCTA 0,1,0,#1e6<<52,0
 FSQRT x,z; OCTA 0,Minus,0,Minus,0
 FSQRT x,z; OCTA 0,Minus+NaN+5,0,Minus+NaN,I
 FINT x,z; OCTA 0,#4004<<48,0,Two,0
 FINT x,ROUND_UP,z; OCTA 0,1,0,One,0
 FINT x,ROUND_UP,z; OCTA 0,Minus+Half,0,Minus,0
 FIX x,z; OCTA 0,#400c<<48,0,4,0
 FIX x,ROUND_OFF,z; OCTA 0,Minus+#400c<<48,0,-3,0
 FIX x,z; OCTA 0,Minus+Big,0,Minus,0
 FIX x,z; OCTA 0,Big,0,Minus,W
 FIX x,z; OCTA 0,Max,0,0,W
 FIX x,z; OCTA 0,Inf,0,Inf,I
 FIXU x,z; OCTA 0,Big+1,0,Minus+2048,0
 FLOT x,5; OCTA 0,0,0,Five,0
 FLOT x,z; OCTA 0,-1,0,Minus+One,0
 FLOT x,z; OCTA 0,Minus-1,Off,Big-1,X
 FLOTU x,z; OCTA 0,Minus+1,0,Big,X
 SFLOT x,z; OCTA 0,1<<24+1,0,#417<<52,X
 SFLOTU x,ROUND_UP,z; OCTA 0,Minus+1,0,Big+1<<29,X
 FCMP x,y,z; OCTA Minus+Two,Minus+One,0,-1,0
 FCMP x,y,z; OCTA NaN,One,0,0,I
 FEQL x,y,z; OCTA Minus,0,0,1,0
 FEQL x,y,z; OCTA Inf+1,Inf+1,0,0,0
 FUN x,y,z; OCTA One,Inf+1,0,1,0
% rE is Ulp, so the neighbourhood of 1 is twice as wide as those just below.
 FCMPE x,y,z; OCTA One+2,One,0,0,0
 FCMPE x,y,z; OCTA One+3,One,0,1,0
 FCMPE x,y,z; OCTA One,One-4,0,0,0
 FEQLE x,y,z; OCTA One,One-4,0,0,0
 FEQLE x,y,z; OCTA One,One-2,0,1,0
 FEQLE x,y,z; OCTA 0,1,0,0,0
 FCMPE x,y,z; OCTA 0,1,0,0,0
 FCMPE x,y,z; OCTA Max,Inf,0,-1,0
 FEQLE x,y,z; OCTA NaN,One,0,0,I
 FUNE x,y,z; OCTA NaN,One,0,1,0
 FUNE x,y,z; OCTA Inf,One,0,0,0
% The cell holds z. A store is judged by the cell afterwards.
 LDSF x,cell,4; OCTA 0,#c0400000,0,Minus+Three,0
 LDSF x,cell,4; OCTA 0,1,0,#36a<<52,0
 LDSF x,cell,4; OCTA 0,#7f800001,0,Inf+1<<29,0
Stores STSF y,cell,4; OCTA Third,0,0,#3eaaaaab,X
 STSF y,cell,4; OCTA Third,0,Off,#3eaaaaaa,X
 STSF y,cell,4; OCTA Max,0,Down,#7f800000,O+X
 STSF y,cell,4; OCTA 1,0,Up,1,U+X
 STSF y,cell,4; OCTA Minus+Inf+1<<29,0,0,#ffc00001,I
 OCTA 0
stores GREG Stores
rows GREG Rows

 LOC #100
Main SETH t,Ulp>>48; PUT rE,t; SET row,rows
1H INCL n,1
 LDTU t,row,0; SET $255,0; BZ t,9F
 GETA a,2F; STTU t,a,0
 LDO y,row,8; LDO z,row,16; STO z,cell,0; LDO a,row,24; PUT rA,a
2H SWYM
 SET $255,n
 LDO y,cell,0; CMP t,row,stores; CSNN x,t,y
 LDO t,row,32; CMP t,t,x; BNZ t,9F
 LDO t,row,40; OR a,a,t; GET t,rA; CMP t,t,a; BNZ t,9F
 ADD row,row,48; JMP 1B
9H TRAP 0,Halt,0

% RUN: %expect %s
% STDERR: "instructions=2088 mems=729 oops=2721\n"
