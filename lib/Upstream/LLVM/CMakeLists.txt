prev_add_library(PrevLLVMSupport
  InliningLimits.cpp
  LLVMAnalyses.cpp
  LLVMLimits.cpp
  Profiles.cpp

  HEADERS Basic
  LINK LLVMAnalysis LLVMPasses LLVMScalarOpts LLVMTransformUtils)
