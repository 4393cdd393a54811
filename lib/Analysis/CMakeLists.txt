prev_tablegen_passes(Analysis/Passes PrevAnalysis analyses)

prev_add_library(PrevAnalysis
  CallGraph.cpp
  Constructors.cpp
  Cycles.cpp
  DistinctMemRefs.cpp
  HostedFeatures.cpp
  ModRef.cpp
  PointsTo.cpp
  PointsToSolver.cpp
  PrintAnalyses.cpp
  PrivateSymbols.cpp
  RangeRules.cpp
  RangeSolver.cpp
  RangeWalk.cpp
  Ranges.cpp
  StrayPointers.cpp
  SymbolUses.cpp
  VectorOps.cpp

  LINK
  MLIRAffineDialect
  MLIRAnalysis
  MLIRFuncDialect
  MLIRLLVMDialect
  MLIRMemRefDialect
  MLIRPass
  MLIRSCFDialect
  MLIRVectorDialect
  PrevDialect
  PrevDialectUtils)
