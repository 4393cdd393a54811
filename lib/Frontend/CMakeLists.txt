prev_add_library(PrevSource
  DiagnosticPrinter.cpp
  Reporter.cpp
  SourceFile.cpp
  StrayCharacter.cpp

  LINK MLIRIR)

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

  LINK MLIRFuncDialect Prev19Parser PrevDialect PrevSource PrevSupport)
