prev_add_library(PrevAnalysis
  AccessPath.cpp
  CallGraph.cpp
  Cycles.cpp
  PrivateSymbols.cpp

  LINK MLIRFuncDialect PrevDialect)
