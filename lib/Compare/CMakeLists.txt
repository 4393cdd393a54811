prev_add_library(PrevCompare
  Compare.cpp
  Measurer.cpp
  Programs.cpp
  Report.cpp

  LINK LLVMObject PrevMMIXMachine PrevSupport)
