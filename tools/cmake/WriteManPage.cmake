# Usage: cmake -DTOOL=PATH -DOUTPUT=FILE -DVERSION=N -P WriteManPage.cmake

cmake_path(GET TOOL FILENAME name)

function(read_help variable)
  execute_process(COMMAND ${TOOL} ${ARGN} --help OUTPUT_VARIABLE text
    COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "±" "\\[u00B1]" text "${text}")
  set(${variable} "${text}" PARENT_SCOPE)
endfunction()

# Makes a tagged paragraph of each option, and of each of its values.
function(append_options help)
  string(REGEX REPLACE "^.*\nOPTIONS:\n" "\n" text "${help}")
  string(REGEX REPLACE "\n +(-[^ \n]+( <[^>\n]*>)?) +- +" "\n.TP\n.B \\1\n\\\\&" text "${text}")
  string(REGEX REPLACE "\n +=([^ \n]*) +- +" "\n.br\n.B \"  =\\1\"\n\\\\&" text "${text}")
  string(REGEX REPLACE "\n *([A-Z][^\n]*:)\n" "\n.PP\n\\1\n" text "${text}")
  string(REGEX REPLACE "\n[ \n]+" "\n" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(STRIP "${text}" text)
  set(page "${page}${text}\n" PARENT_SCOPE)
endfunction()

read_help(help)
string(REGEX MATCH "OVERVIEW: ([^\n]*)" _ "${help}")
set(page ".TH ${name} 1 \"\" \"prev ${VERSION}\"\n.SH NAME\n${name} \\- ${CMAKE_MATCH_1}\n")
string(REGEX MATCH "USAGE: ([^\n]*)" _ "${help}")
string(APPEND page ".SH SYNOPSIS\n${CMAKE_MATCH_1}\n.SH OPTIONS\n")
append_options("${help}")

string(REGEX MATCH "SUBCOMMANDS:.*OPTIONS:" commands "${help}")
string(REGEX MATCHALL "\n  [a-z]+ +- [^\n;]*" commands "${commands}")
foreach(line IN LISTS commands)
  string(REGEX MATCH "([a-z]+) +- (.*)" _ "${line}")
  string(APPEND page ".SH \"${name} ${CMAKE_MATCH_1}\"\n${CMAKE_MATCH_2}.\n")
  read_help(help ${CMAKE_MATCH_1})
  append_options("${help}")
endforeach()

string(APPEND page ".SH SEE ALSO\nThe manual is in share/doc/prev, beside this tool's bin.\n")
file(WRITE ${OUTPUT} "${page}")
