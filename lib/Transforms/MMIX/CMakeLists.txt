prev_tablegen_passes(Transforms/MMIXPasses MMIX mmix-passes)

llvm_map_components_to_libnames(llvm_libraries BitReader Passes)

prev_add_library(MMIXRewrites
  LLVM/CacheReciprocals.cpp
  LLVM/Extensions.cpp
  LLVM/GuessBranches.cpp
  LLVM/SplitConditions.cpp
  LLVM/Storage.cpp
  LLVM/WidenIntegers.cpp

  HEADERS LLVMIR
  LINK PrevLLVMRewrites PrevLLVMSupport ${llvm_libraries})

prev_add_library(MMIXTransforms
  AllocateRegisters.cpp
  AllocationProblem.cpp
  ApplyAssignment.cpp
  Assignment.cpp
  BlockFrequencies.cpp
  CheckInput.cpp
  Edges.cpp
  FormTailCalls.cpp
  InsertFrames.cpp
  LayOutBlocks.cpp
  Legalize.cpp
  LinkCLibrary.cpp
  LinkRuntime.cpp
  OwnAllocator.cpp
  Peephole.cpp
  PoolConstants.cpp
  RelaxBranches.cpp
  RunLLVMOptimizer.cpp
  SaveReturnAddress.cpp
  ShareArithmetic.cpp
  VerifyAllocation.cpp
  VerifyFrame.cpp
  VerifyReturnAddress.cpp

  LINK
  MLIRAnalysis
  MLIRPass
  MLIRTransformUtils
  MMIXDialect
  MMIXRewrites
  PrevAnalysis
  PrevLLVMBridge)
add_dependencies(MMIXTransforms MMIXRuntime)
