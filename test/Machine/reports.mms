        LOC     Data_Segment+1000
Far     OCTA    7
        LOC     #100
Main    SET     $2,2
Loop    SUB     $2,$2,1
        PBP     $2,Loop
        LDO     $255,Far
        TRAP    0,Halt,0

% RUN: %exits 7 prev-mmix -x --trace %s | FileCheck %s --check-prefix=TRACE
% TRACE:      #100 e3020002 SETL $2,#2 $2=#2
% TRACE-NEXT: #104 25020201 SUB $2,$2,1 $2=#1
% TRACE-NEXT: #108 5502ffff PBP $2,#104{{$}}
% TRACE:      #10c e0ff2000 SETH $255,#2000
% TRACE-NEXT: #110 ebff03e8 ORL $255,#3e8
% TRACE-NEXT: #114 8dffff00 LDO $255,$255,0 $255=#7

% RUN: %exits 7 prev-mmix -x --profile --stats %s | FileCheck %s --check-prefix=PROFILE
% PROFILE:      oops mems instructions line
% PROFILE-NEXT: 1 0 1 {{.*}}reports.mms:4: Main SET $2,2
% PROFILE-NEXT: 2 0 2 {{.*}}reports.mms:5: Loop SUB $2,$2,1
% PROFILE-NEXT: 4 0 2 {{.*}}reports.mms:6: PBP $2,Loop
% PROFILE-NEXT: 3 1 3 {{.*}}reports.mms:7: LDO $255,Far
% PROFILE-NEXT: 5 0 1
% PROFILE-NEXT: instructions=9 mems=1 oops=15
