prev_add_library(PrevPipelines
  Pipelines.cpp
  RegisterDialects.cpp
  RegisterLoopStack.cpp
  RegisterPasses.cpp

  LINK
  MLIRAffineTransformOps
  MLIRArithValueBoundsOpInterfaceImpl
  MLIRFuncInlinerExtension
  MLIRLinalgTransformOps
  MLIRLLVMIRTransforms
  MLIRMathTransforms
  MLIRMemRefTransforms
  MLIRReconcileUnrealizedCasts
  MLIRSCFToControlFlow
  MLIRSCFTransformOps
  MLIRSCFTransforms
  MLIRTransformDebugExtension
  MLIRTransformDialectTransforms
  MLIRTransformLoopExtension
  MLIRTransforms
  MLIRVectorToSCF
  MMIXTransforms
  PrevConversions
  PrevInterpreter
  PrevTransforms)

prev_add_library(PrevPlugins
  IRInput.cpp
  PassFlags.cpp
  PassWatch.cpp
  Plugins.cpp

  LINK LLVMObject MLIRPluginsLib PrevChecking PrevPipelines PrevSource)
target_compile_definitions(PrevPlugins PRIVATE
  PREV_MLIR_LIBRARIES="${LLVM_LIBRARY_DIR}" PREV_PLUGIN_ABI="${PREV_PLUGIN_ABI}")

prev_add_library(PrevDriver
  BranchCounts.cpp
  Clang.cpp
  CommandLine.cpp
  Commands.cpp
  Compilation.cpp
  Extensions.cpp
  InterpreterOutput.cpp
  LLVMInput.cpp
  MMIXOutput.cpp
  NativeOutput.cpp
  RunnerInput.cpp
  Stages.cpp
  Training.cpp
  UnusedSymbols.cpp

  LINK
  LLVMIRReader
  MLIRParser
  PrevChecking
  PrevFrontend
  PrevNativeTarget
  PrevPlugins)
set_property(SOURCE Clang.cpp APPEND PROPERTY
  COMPILE_DEFINITIONS PREV_LLVM_TOOLS="${LLVM_TOOLS_BINARY_DIR}")
