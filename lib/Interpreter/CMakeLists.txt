prev_publish_tablegen(Interpreter Interfaces.td)

set(out include/prev/Interpreter)
prev_tablegen(${out}/Interfaces.h.inc Interfaces.td -gen-op-interface-decls)
prev_tablegen(${out}/Interfaces.cpp.inc Interfaces.td -gen-op-interface-defs)

prev_add_library(PrevInterpreter
  Accesses.cpp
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
