prev_add_library(PrevMMIXTarget
  AssemblyWriter.cpp
  EmitCode.cpp
  EmitMMIXAL.cpp
  Executable.cpp

  LINK MMIXDialect PrevMMIXMachine PrevSupport)
