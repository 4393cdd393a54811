//===- PrevOps.td - All operations of the prev dialect -----*- tablegen -*-===//

#ifndef PREV_DIALECT_PREVOPS_TD
#define PREV_DIALECT_PREVOPS_TD

include "prev/Dialect/ControlFlowOps.td"
include "prev/Dialect/ExceptionOps.td"
include "prev/Dialect/FunctionOps.td"
include "prev/Dialect/MemoryOps.td"
include "prev/Dialect/ValueOps.td"
include "prev/Dialect/WordOps.td"

#endif // PREV_DIALECT_PREVOPS_TD
