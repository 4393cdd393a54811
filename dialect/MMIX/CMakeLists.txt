prev_publish_tablegen(Dialect Instructions.td MMIXBase.td MMIXOps.td)

set(out include/prev/Dialect)
prev_tablegen(${out}/MMIXDialect.h.inc MMIXBase.td -gen-dialect-decls)
prev_tablegen(${out}/MMIXDialect.cpp.inc MMIXBase.td -gen-dialect-defs)
prev_tablegen(${out}/MMIXEnums.h.inc MMIXBase.td -gen-enum-decls)
prev_tablegen(${out}/MMIXEnums.cpp.inc MMIXBase.td -gen-enum-defs)
prev_tablegen(${out}/MMIXInterfaces.h.inc MMIXBase.td -gen-op-interface-decls)
prev_tablegen(${out}/MMIXInterfaces.cpp.inc MMIXBase.td -gen-op-interface-defs)
prev_tablegen(${out}/MMIXTypes.h.inc MMIXBase.td
  -gen-typedef-decls -typedefs-dialect=mmix)
prev_tablegen(${out}/MMIXTypes.cpp.inc MMIXBase.td
  -gen-typedef-defs -typedefs-dialect=mmix)
prev_tablegen(${out}/MMIXOps.h.inc MMIXOps.td -gen-op-decls)
prev_tablegen(${out}/MMIXOps.cpp.inc MMIXOps.td -gen-op-defs)
prev_tablegen(docs/mmix-dialect.md MMIXOps.td -gen-dialect-doc -dialect=mmix)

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
