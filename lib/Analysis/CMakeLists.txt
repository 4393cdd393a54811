prev_add_library(PrevAnalysis
  CallGraph.cpp
  Constructors.cpp
  Cycles.cpp
  HostedFeatures.cpp
  PrivateSymbols.cpp
  StrayPointers.cpp

  LINK MLIRFuncDialect MLIRLLVMDialect PrevDialect PrevDialectUtils)
