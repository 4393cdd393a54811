prev_publish_tablegen(Interpreter Interfaces.td)
prev_tablegen_code(Interpreter/Interfaces Interfaces.td op-interface)

prev_add_library(PrevInterpreter
  Accesses.cpp
  AliasChecks.cpp
  CLibrary.cpp
  Dialects/Affine.cpp
  Dialects/Calls.cpp
  Dialects/ControlFlow.cpp
  Dialects/Floats.cpp
  Dialects/Integers.cpp
  Dialects/LLVM.cpp
  Dialects/Lanes.cpp
  Dialects/MMIX.cpp
  Dialects/MemRef.cpp
  Dialects/Models.cpp
  Dialects/Prev.cpp
  Dialects/VectorAccesses.cpp
  Dialects/VectorReductions.cpp
  Dialects/VectorShapes.cpp
  Dialects/Vectors.cpp
  Dialects/Words.cpp
  Executor.cpp
  Objects.cpp
  ProgramBuilder.cpp
  Reports.cpp
  RuntimeCalls.cpp
  Traps.cpp
  TypeLayout.cpp
  Unwinding.cpp

  LINK
  MLIRAffineDialect
  MLIRControlFlowDialect
  MLIRFuncDialect
  MLIRIndexDialect
  MLIRLLVMDialect
  MLIRMathDialect
  MLIRMemRefDialect
  MLIRSCFDialect
  MLIRUBDialect
  MMIXDialect
  PrevAnalysis
  PrevDialect
  PrevLLVMBridge
  PrevMMIXMachine)
