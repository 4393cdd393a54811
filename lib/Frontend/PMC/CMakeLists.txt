prev_add_grammar(PMC)

prev_add_library(PMCFrontend EXCEPTIONS
  CLibrary.cpp
  CheckExpressions.cpp
  Checker.cpp
  EmitCalls.cpp
  EmitExpressions.cpp
  EmitStatements.cpp
  IRGen.cpp
  Literals.cpp
  Parse.cpp
  Preprocess.cpp

  LINK CFamilyFrontend PMCGrammar ${CLANG_PREPROCESSOR})
