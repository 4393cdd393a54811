% Fputs leaves its byte count in $255, which becomes the exit status.
        LOC     #100
Main    GETA    $255,Text
        TRAP    0,Fputs,StdOut
        TRAP    0,Halt,0
Text    BYTE    "Hello; ",'"',"MMIX",'"',", 100% \n",#a,0

% RUN: %expect %s
% STDOUT: "Hello; \"MMIX\", 100% \\n\n"
% STDERR: "instructions=3 mems=0 oops=11\n"
% EXIT: 23
