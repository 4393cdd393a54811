prev_publish_tablegen(Dialect Instructions.td MMIXBase.td MMIXOps.td)
prev_tablegen_dialect(MMIX DIALECT MMIXBase.td ENUMS MMIXBase.td TYPES MMIXBase.td)
prev_tablegen_code(Dialect/MMIXInterfaces MMIXBase.td op-interface)

prev_add_library(MMIXDialect
  Constants.cpp
  MMIXDialect.cpp
  MMIXOps.cpp
  Syntax.cpp

  LINK
  MLIRCallInterfaces
  MLIRControlFlowInterfaces
  MLIRFunctionInterfaces
  MLIRIR
  MLIRSideEffectInterfaces)
