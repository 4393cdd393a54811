prev_add_library(PrevSupport
  Crashes.cpp
  Files.cpp
  Symbols.cpp
  Tool.cpp

  LINK LLVMSupport)
prev_add_library(PrevLLVMSupport
  InliningLimits.cpp
  LLVMAnalyses.cpp
  LLVMLimits.cpp
  LINK LLVMAnalysis LLVMPasses LLVMScalarOpts LLVMTransformUtils)
target_compile_definitions(PrevSupport PRIVATE
  PREV_VERSION="${PROJECT_VERSION}")
target_include_directories(PrevSupport PRIVATE ${PROJECT_SOURCE_DIR}/runtime)
