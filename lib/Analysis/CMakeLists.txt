prev_add_library(PrevAnalysis
  AccessPath.cpp
  Cycles.cpp
  PrivateSymbols.cpp

  LINK PrevDialect)
