prev_add_library(PrevCompare
  Compare.cpp
  Measurer.cpp
  Programs.cpp
  Report.cpp

  HEADERS Core
  LINK LLVMObject PrevFrontend PrevMMIXMachine PrevSupport)
