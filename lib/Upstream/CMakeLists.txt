add_subdirectory(LLVM)

prev_add_library(PrevUpstream
  AffineBounds.cpp
  Canonicalizer.cpp
  Inlining.cpp
  Lowerings.cpp
  MendedLoopStack.cpp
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

set(bound _ZN4mlir21getBoundForAffineExprENS_10AffineExprEjjN4llvm8ArrayRefISt8optionalIlEEES5_b)
target_link_options(PrevUpstream INTERFACE
  LINKER:--wrap=${bound},--undefined=__wrap_${bound})
set_property(SOURCE AffineBounds.cpp PROPERTY
  COMPILE_DEFINITIONS PREV_BOUND_SYMBOL="${bound}")
