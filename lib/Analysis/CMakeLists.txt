prev_add_library(PrevAnalysis
  AccessPath.cpp
  CallGraph.cpp
  Cycles.cpp
  HostedFeatures.cpp
  PrivateSymbols.cpp
  RuntimeFunctions.cpp

  LINK MLIRFuncDialect PrevDialect)
