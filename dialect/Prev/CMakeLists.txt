prev_publish_tablegen(Dialect
  ControlFlowOps.td ExceptionOps.td FunctionOps.td MemoryOps.td PrevDialect.td
  PrevEnums.td PrevOps.td PrevTypes.td ValueOps.td WordOps.td)

set(out include/prev/Dialect)
prev_tablegen(${out}/PrevDialect.h.inc PrevDialect.td -gen-dialect-decls)
prev_tablegen(${out}/PrevDialect.cpp.inc PrevDialect.td -gen-dialect-defs)
prev_tablegen(${out}/PrevEnums.h.inc PrevEnums.td -gen-enum-decls)
prev_tablegen(${out}/PrevEnums.cpp.inc PrevEnums.td -gen-enum-defs)
prev_tablegen(${out}/PrevTypes.h.inc PrevTypes.td
  -gen-typedef-decls -typedefs-dialect=prev)
prev_tablegen(${out}/PrevTypes.cpp.inc PrevTypes.td
  -gen-typedef-defs -typedefs-dialect=prev)
prev_tablegen(${out}/PrevOps.h.inc PrevOps.td -gen-op-decls)
prev_tablegen(${out}/PrevOps.cpp.inc PrevOps.td -gen-op-defs)
prev_tablegen(docs/prev-dialect.md PrevOps.td -gen-dialect-doc -dialect=prev)

prev_add_library(PrevDialect
  ControlFlowOps.cpp
  FunctionOps.cpp
  MemoryOps.cpp
  MemorySlots.cpp
  PrevDialect.cpp
  PrevTypes.cpp
  ValueOps.cpp
  WordOps.cpp

  LINK
  MLIRArithDialect
  MLIRControlFlowInterfaces
  MLIRDataLayoutInterfaces
  MLIRFuncDialect
  MLIRFunctionInterfaces
  MLIRIR
  MLIRMemorySlotInterfaces
  MLIRSCFDialect
  MLIRSideEffectInterfaces
  MLIRTransformUtils
  MLIRViewLikeInterface)
