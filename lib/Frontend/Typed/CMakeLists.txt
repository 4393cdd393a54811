prev_add_library(TypedFrontend
  ASTPrinter.cpp
  CDeclarations.cpp
  CheckCalls.cpp
  CheckDeclarations.cpp
  CheckExpressions.cpp
  CheckStatements.cpp
  Checker.cpp
  Definition.cpp
  EmitCalls.cpp
  EmitExpressions.cpp
  EmitStatements.cpp
  FunctionValues.cpp
  IRGen.cpp
  Indexer.cpp
  Layout.cpp
  Resolver.cpp
  RuntimeLibrary.cpp
  TypeEquality.cpp
  TypeLowering.cpp
  TypedReader.cpp

  PARSING CommaRecovery.cpp Recovery.cpp TreeBuilder.cpp
  HEADERS Core
  LINK MLIRFuncDialect PrevDialect PrevParsing)

add_subdirectory(Lang24)
add_subdirectory(Prev19)
add_subdirectory(Prev25)
add_subdirectory(Prev26)
