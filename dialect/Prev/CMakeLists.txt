prev_publish_tablegen(Dialect
  ControlFlowOps.td ExceptionOps.td FunctionOps.td MemoryOps.td PrevDialect.td
  PrevEnums.td PrevOps.td PrevTypes.td ValueOps.td WordOps.td)
prev_tablegen_dialect(Prev DIALECT PrevDialect.td ENUMS PrevEnums.td TYPES PrevTypes.td)

prev_add_library(PrevDialect
  ControlFlowOps.cpp
  FunctionOps.cpp
  FunctionPointerOps.cpp
  MemoryOps.cpp
  MemorySlots.cpp
  PrevDialect.cpp
  PrevTypes.cpp
  ValueOps.cpp
  ValueRanges.cpp
  WordOps.cpp

  LINK
  MLIRArithDialect
  MLIRControlFlowInterfaces
  MLIRDataLayoutInterfaces
  MLIRFuncDialect
  MLIRFunctionInterfaces
  MLIRInferIntRangeInterface
  MLIRIR
  MLIRLoopLikeInterface
  MLIRMemorySlotInterfaces
  MLIRSCFDialect
  MLIRSideEffectInterfaces
  MLIRTransformUtils
  MLIRViewLikeInterface)

add_subdirectory(Utils)
