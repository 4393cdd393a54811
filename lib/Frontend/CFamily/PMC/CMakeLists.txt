prev_add_grammar(PMC)

prev_add_library(PMCFrontend
  CLibrary.cpp
  CheckExpressions.cpp
  Checker.cpp
  EmitCalls.cpp
  EmitExpressions.cpp
  EmitStatements.cpp
  IRGen.cpp
  Literals.cpp
  PMC.cpp

  PARSING Parse.cpp Preprocess.cpp
  LINK CFamilyFrontend PMCGrammar ${CLANG_PREPROCESSOR})
