prev_add_library(TypedFrontend
  ASTPrinter.cpp
  CDeclarations.cpp
  CheckDeclarations.cpp
  CheckExpressions.cpp
  CheckStatements.cpp
  Checker.cpp
  Definition.cpp
  EmitExpressions.cpp
  EmitStatements.cpp
  IRGen.cpp
  Indexer.cpp
  Layout.cpp
  Resolver.cpp
  RuntimeLibrary.cpp
  TypeEquality.cpp
  TypeLowering.cpp
  TypedReader.cpp

  PARSING Recovery.cpp TreeBuilder.cpp
  HEADERS Core
  LINK MLIRFuncDialect PrevDialect PrevParsing)

add_subdirectory(Lang24)
add_subdirectory(Prev19)
