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
  MMIXTransforms
  PrevConversions
  PrevTransforms)

prev_add_library(PrevDriver
  CommandLine.cpp
  Commands.cpp
  Compilation.cpp
  MMIXOutput.cpp
  NativeOutput.cpp

  LINK MLIRParser PrevFrontend PrevMMIXTarget PrevNativeTarget PrevPipelines)
