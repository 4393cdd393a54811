prev_add_grammar(KernelC)
prev_embed(KernelCLibrary ${CMAKE_CURRENT_SOURCE_DIR}/Library.mlir)

prev_add_library(KernelCFrontend
  Checker.cpp
  IRGen.cpp
  KernelC.cpp

  PARSING Parse.cpp Splice.cpp
  LINK CFamilyFrontend KernelCGrammar MLIRParser)
add_dependencies(KernelCFrontend KernelCLibrary)
