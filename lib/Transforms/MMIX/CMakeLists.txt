prev_tablegen_passes(Transforms/MMIXPasses MMIX mmix-passes)

llvm_map_components_to_libnames(llvm_libraries BitReader Passes)

prev_add_library(MMIXTransforms
  AllocateRegisters.cpp
  ApplyAssignment.cpp
  Assignment.cpp
  BlockFrequencies.cpp
  CacheReciprocals.cpp
  CheckInput.cpp
  Edges.cpp
  FormTailCalls.cpp
  GuessBranches.cpp
  InsertFrames.cpp
  LLVMBridge.cpp
  LayOutBlocks.cpp
  LinkRuntime.cpp
  Peephole.cpp
  PoolConstants.cpp
  RelaxBranches.cpp
  RunLLVMOptimizer.cpp
  SaveReturnAddress.cpp
  ShareArithmetic.cpp
  SplitConditions.cpp
  VerifyAllocation.cpp

  LINK
  MLIRAnalysis
  MLIRBuiltinToLLVMIRTranslation
  MLIRLLVMIRToLLVMTranslation
  MLIRLLVMToLLVMIRTranslation
  MLIRPass
  MLIRTargetLLVMIRExport
  MLIRTargetLLVMIRImport
  MLIRTransformUtils
  MMIXDialect
  PrevAnalysis
  PrevLLVMSupport
  PrevSupport
  ${llvm_libraries})
add_dependencies(MMIXTransforms MMIXRuntime)
