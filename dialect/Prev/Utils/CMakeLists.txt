prev_add_library(PrevDialectUtils
  AccessPath.cpp
  RuntimeFunctions.cpp

  LINK MLIRFuncDialect PrevDialect)
