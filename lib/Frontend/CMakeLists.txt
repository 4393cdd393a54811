prev_add_library(PrevSource
  DiagnosticPrinter.cpp
  Languages.cpp
  Reporter.cpp
  SourceFile.cpp
  StrayCharacter.cpp

  LINK MLIRIR)

add_subdirectory(CFamily)
add_subdirectory(KernelC)
add_subdirectory(Lang24)
add_subdirectory(PMC)
add_subdirectory(Parsing)
add_subdirectory(Prev19)

prev_add_library(PrevFrontend
  ASTPrinter.cpp
  CDeclarations.cpp
  Checker.cpp
  Frontend.cpp
  IRGen.cpp
  Index.cpp
  Layout.cpp
  Resolver.cpp
  RuntimeLibrary.cpp
  TypeEquality.cpp
  TypeLowering.cpp

  LINK
  KernelCFrontend
  Lang24Parser
  MLIRFuncDialect
  PMCFrontend
  Prev19Parser
  PrevDialect
  PrevSource
  PrevSupport)
