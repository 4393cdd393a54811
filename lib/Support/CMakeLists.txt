prev_add_library(PrevSupport
  Symbols.cpp
  Tool.cpp

  LINK LLVMSupport)
prev_add_library(PrevLLVMSupport LLVMLimits.cpp LINK LLVMAnalysis)
target_compile_definitions(PrevSupport PRIVATE
  PREV_VERSION="${PROJECT_VERSION}")
