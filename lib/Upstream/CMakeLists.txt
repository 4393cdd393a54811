add_subdirectory(LLVM)

prev_add_library(PrevUpstream
  Canonicalizer.cpp
  Inlining.cpp
  Lowerings.cpp
  MendedOps.cpp
  Patterns.cpp
  UnsoundPasses.cpp

  LINK
  MLIRAffineDialect
  MLIRControlFlowDialect
  MLIRFuncDialect
  MLIRIndexDialect
  MLIRLLVMDialect
  MLIRMemRefDialect
  MLIRSCFDialect
  MLIRSCFToControlFlow
  MLIRTransforms
  MLIRVectorDialect
  PrevDialect
  PrevSupport)
