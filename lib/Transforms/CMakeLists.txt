add_subdirectory(MMIX)

prev_tablegen(include/prev/Transforms/Passes.h.inc Passes.td
  -gen-pass-decls -name PrevTransform)
prev_tablegen(docs/transforms.md Passes.td -gen-pass-doc)

prev_add_library(PrevTransforms
  AddDebugInfo.cpp
  BoundedCSE.cpp
  CreateEntryPoint.cpp
  DebugTypes.cpp
  DissolveCompounds.cpp
  ExpandMemRefs.cpp
  FlattenSCF.cpp
  HeapToStack.cpp
  HoistSlots.cpp
  InferNoAlias.cpp
  InlineRecursion.cpp
  InsertChecks.cpp
  Internalize.cpp
  LiftFunctions.cpp
  LowerExceptions.cpp
  LowerExits.cpp
  LowerIndirectCalls.cpp
  LowerSwitches.cpp
  MakeSlotsStatic.cpp
  PromoteScalars.cpp
  RaiseCountedLoops.cpp
  SplitRecords.cpp
  UnrollAndJam.cpp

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
