add_subdirectory(Machine)

prev_add_library(PrevMMIXTarget
  AssemblyWriter.cpp
  EmitCode.cpp
  EmitMMIXAL.cpp

  LINK MMIXDialect PrevMMIXMachine PrevSource)
