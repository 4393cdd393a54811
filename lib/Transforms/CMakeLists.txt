add_subdirectory(MMIX)

prev_tablegen_passes(Transforms/Passes PrevTransform transforms)

prev_add_library(PrevTransforms
  Lower/AddDebugInfo.cpp
  Lower/CreateEntryPoint.cpp
  Lower/DebugTypes.cpp
  Lower/DissolveCompounds.cpp
  Lower/ExpandMemRefs.cpp
  Lower/FlattenSCF.cpp
  Lower/HoistSlots.cpp
  Lower/InsertChecks.cpp
  Lower/Internalize.cpp
  Lower/LiftFunctions.cpp
  Lower/LowerExceptions.cpp
  Lower/LowerExits.cpp
  Lower/LowerIndirectCalls.cpp
  Lower/LowerSwitches.cpp
  Optimize/BoundedCSE.cpp
  Optimize/HeapToStack.cpp
  Optimize/InferNoAlias.cpp
  Optimize/InlineRecursion.cpp
  Optimize/MakeSlotsStatic.cpp
  Optimize/NarrowElements.cpp
  Optimize/PromoteScalars.cpp
  Optimize/RaiseCountedLoops.cpp
  Optimize/ResolveCalls.cpp
  Optimize/ShortCircuit.cpp
  Optimize/SplitRecords.cpp
  Optimize/TagAccesses.cpp
  Optimize/ThreadExits.cpp
  Optimize/UnrollAndJam.cpp
  Optimize/UseRanges.cpp

  LINK
  MLIRFuncDialect
  MLIRLLVMDialect
  MLIRMemRefDialect
  MLIRPass
  MLIRSCFDialect
  MLIRSCFToControlFlow
  MLIRTransforms
  PrevAnalysis
  PrevDialect
  PrevSupport
  PrevUpstream)
