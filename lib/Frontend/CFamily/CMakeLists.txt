prev_add_library(CFamilyFrontend EXCEPTIONS
  Emitter.cpp
  Recovery.cpp
  SplicedSource.cpp
  Syntax.cpp

  LINK MLIRSCFDialect PrevAnalysis PrevParsing PrevSupport)
