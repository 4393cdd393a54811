prev_tablegen(include/prev/Conversion/Passes.h.inc Passes.td
  -gen-pass-decls -name PrevConversion)
prev_tablegen(docs/conversions.md Passes.td -gen-pass-doc)

prev_add_library(PrevConversions
  CoreToLLVM/CoreToLLVM.cpp
  PrevToArith/PrevToArith.cpp
  PrevToLLVM/PrevToLLVM.cpp
  PrevToMemRef/PrevToMemRef.cpp
  PrevToSCF/PrevToSCF.cpp

  LINK
  MLIRAffineToStandard
  MLIRArithToLLVM
  MLIRArithTransforms
  MLIRControlFlowToLLVM
  MLIRFuncToLLVM
  MLIRIndexToLLVM
  MLIRMemRefToLLVM
  MLIRMemRefTransforms
  MLIRSCFDialect
  MLIRUBToLLVM
  PrevAnalysis
  PrevDialect
  PrevSupport)
