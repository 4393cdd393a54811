prev_add_library(PrevSource
  DiagnosticPrinter.cpp
  Languages.cpp
  Reporter.cpp
  SourceFile.cpp
  StrayCharacter.cpp

  LINK MLIRIR)

add_subdirectory(Lang24)
add_subdirectory(Parsing)
add_subdirectory(Prev19)

prev_add_library(PrevFrontend
  ASTPrinter.cpp
  Checker.cpp
  Frontend.cpp
  IRGen.cpp
  Layout.cpp
  Resolver.cpp
  RuntimeLibrary.cpp
  TypeEquality.cpp
  TypeLowering.cpp

  LINK Lang24Parser MLIRFuncDialect Prev19Parser PrevDialect PrevSource PrevSupport)
