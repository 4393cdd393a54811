prev_tablegen(include/prev/Conversion/Passes.h.inc Passes.td
  -gen-pass-decls -name PrevConversion)
prev_tablegen(docs/conversions.md Passes.td -gen-pass-doc)

prev_add_library(PrevConversions
  CoreToLLVM/CoreToLLVM.cpp
  LLVMToMMIX/Conditions.cpp
  LLVMToMMIX/Division.cpp
  LLVMToMMIX/FunctionSelector.cpp
  LLVMToMMIX/LLVMToMMIX.cpp
  LLVMToMMIX/Layout.cpp
  LLVMToMMIX/MachineBuilder.cpp
  LLVMToMMIX/Multiplication.cpp
  LLVMToMMIX/SelectArithmetic.cpp
  LLVMToMMIX/SelectControl.cpp
  LLVMToMMIX/SelectData.cpp
  LLVMToMMIX/SelectIntrinsics.cpp
  LLVMToMMIX/SelectMemory.cpp
  LLVMToMMIX/SelectWide.cpp
  PrevToArith/PrevToArith.cpp
  PrevToLLVM/PrevToLLVM.cpp
  PrevToMemRef/PrevToMemRef.cpp
  PrevToSCF/PrevToSCF.cpp
  WordsToLLVM/WordsToLLVM.cpp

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
  MMIXDialect
  PrevAnalysis
  PrevDialect
  PrevSupport
  PrevUpstream)
