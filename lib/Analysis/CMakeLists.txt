prev_add_library(PrevAnalysis
  AccessPath.cpp
  PrivateSymbols.cpp

  LINK PrevDialect)
