prev_add_library(CFamilyFrontend
  Emitter.cpp
  SplicedSource.cpp
  Syntax.cpp

  PARSING Recovery.cpp
  LINK MLIRSCFDialect PrevDialectUtils PrevParsing)

add_subdirectory(KernelC)
add_subdirectory(PMC)
