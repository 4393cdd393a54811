prev_add_library(PrevSupport
  Symbols.cpp
  Tool.cpp

  LINK LLVMSupport)
target_compile_definitions(PrevSupport PRIVATE
  PREV_VERSION="${PROJECT_VERSION}")
