prev_add_grammar(KernelC)
prev_embed(KernelCLibrary ${CMAKE_CURRENT_SOURCE_DIR}/Library.mlir)

prev_add_library(KernelCFrontend EXCEPTIONS
  Checker.cpp
  IRGen.cpp
  Parse.cpp
  Splice.cpp

  LINK CFamilyFrontend KernelCGrammar MLIRParser)
add_dependencies(KernelCFrontend KernelCLibrary)
