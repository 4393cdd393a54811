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
  PrevInterpreter
  PrevTransforms)

prev_add_library(PrevDriver
  CommandLine.cpp
  Commands.cpp
  Compilation.cpp
  Extensions.cpp
  InterpreterOutput.cpp
  MMIXOutput.cpp
  NativeOutput.cpp
  Stages.cpp

  LINK
  MLIRParser
  MLIRPluginsLib
  PrevChecking
  PrevFrontend
  PrevNativeTarget
  PrevPipelines)
