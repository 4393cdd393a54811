prev_add_library(PrevCompare
  Chart.cpp
  Compare.cpp
  Measurer.cpp
  Programs.cpp
  Ratios.cpp
  Report.cpp

  HEADERS Core
  LINK LLVMObject PrevFrontend PrevMMIXMachine PrevSupport)
