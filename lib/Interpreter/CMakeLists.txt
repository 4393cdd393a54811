prev_publish_tablegen(Interpreter Interfaces.td)
prev_tablegen_code(Interpreter/Interfaces Interfaces.td op-interface)

prev_add_library(PrevInterpreter
  Accesses.cpp
  AliasChecks.cpp
  Dialects/ControlFlow.cpp
  Dialects/Floats.cpp
  Dialects/Integers.cpp
  Dialects/LLVM.cpp
  Dialects/MMIX.cpp
  Dialects/MemRef.cpp
  Dialects/Models.cpp
  Dialects/Prev.cpp
  Dialects/Words.cpp
  Executor.cpp
  Objects.cpp
  ProgramBuilder.cpp
  Reports.cpp
  RuntimeCalls.cpp
  TypeLayout.cpp

  LINK
  MLIRControlFlowDialect
  MLIRFuncDialect
  MLIRIndexDialect
  MLIRLLVMDialect
  MLIRMemRefDialect
  MLIRSCFDialect
  MLIRUBDialect
  MMIXDialect
  PrevAnalysis
  PrevDialect)
