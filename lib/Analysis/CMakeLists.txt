prev_add_library(PrevAnalysis
  AccessPath.cpp
  CallGraph.cpp
  Constructors.cpp
  Cycles.cpp
  HostedFeatures.cpp
  PrivateSymbols.cpp
  RuntimeFunctions.cpp
  StrayPointers.cpp

  LINK MLIRFuncDialect MLIRLLVMDialect PrevDialect)
