llvm_map_components_to_libnames(llvm_libraries
  BitReader Linker native OrcJIT Passes)

prev_add_library(PrevNativeTarget
  ExternalSymbols.cpp
  FarOffsets.cpp
  JIT.cpp
  Linker.cpp
  NativeProgram.cpp
  Naturalize.cpp
  Parts.cpp
  RuntimeLinking.cpp
  WideVectors.cpp

  LINK
  MLIRBuiltinToLLVMIRTranslation
  MLIRLLVMToLLVMIRTranslation
  MLIRTargetLLVMIRExport
  PrevAnalysis
  PrevLLVMBridge
  PrevLLVMSupport
  PrevSupport
  ${llvm_libraries})
add_dependencies(PrevNativeTarget HostedRuntime NativeRuntimeObject)
