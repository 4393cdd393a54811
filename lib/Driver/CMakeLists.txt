prev_add_library(PrevPipelines
  Pipelines.cpp
  RegisterDialects.cpp
  RegisterPasses.cpp

  LINK
  MLIRFuncInlinerExtension
  MLIRLLVMIRTransforms
  MLIRMemRefTransforms
  MLIRReconcileUnrealizedCasts
  MLIRSCFToControlFlow
  MLIRSCFTransforms
  MLIRTransforms
  PrevConversions
  PrevTransforms)

prev_add_library(PrevDriver
  CommandLine.cpp
  Compilation.cpp

  LINK MLIRParser PrevFrontend PrevNativeTarget PrevPipelines)
