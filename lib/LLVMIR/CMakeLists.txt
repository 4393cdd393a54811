prev_add_library(PrevLLVMRewrites
  ByteOrder.cpp
  CLibrary.cpp
  Calls.cpp
  ExpandOperations.cpp
  MemoryClasses.cpp
  ScalarizeVectors.cpp
  Simplify.cpp
  Unwinding.cpp
  WideConversions.cpp

  HEADERS LLVMIR
  LINK LLVMBitReader LLVMLinker LLVMScalarOpts LLVMTransformUtils PrevSupport)
add_dependencies(PrevLLVMRewrites CLibrary)

prev_add_library(PrevLLVMBridge
  Bridge.cpp
  CNeeds.cpp

  LINK
  MLIRBuiltinToLLVMIRTranslation
  MLIRLLVMIRToLLVMTranslation
  MLIRLLVMIRTransforms
  MLIRLLVMToLLVMIRTranslation
  MLIRTargetLLVMIRExport
  MLIRTargetLLVMIRImport
  PrevDialect
  PrevLLVMRewrites)
