# What all front ends share.
prev_add_library(PrevSource
  CFunctions.cpp
  DiagnosticPrinter.cpp
  Reporter.cpp
  StrayCharacter.cpp

  HEADERS Core
  LINK MLIRIR PrevSupport)

add_subdirectory(CFamily)
add_subdirectory(Parsing)
add_subdirectory(Typed)

prev_add_library(PrevFrontend
  Frontend.cpp
  Index.cpp
  LanguageGuess.cpp
  Languages.cpp

  HEADERS Core
  LINK KernelCFrontend Lang24Parser PMCFrontend Prev19Parser Prev25Parser Prev26Parser)
