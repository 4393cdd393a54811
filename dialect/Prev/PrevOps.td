//===- PrevOps.td - All operations of the prev dialect -----*- tablegen -*-===//

#ifndef PREV_DIALECT_PREVOPS_TD
#define PREV_DIALECT_PREVOPS_TD

include "ControlFlowOps.td"
include "ExceptionOps.td"
include "FunctionOps.td"
include "MemoryOps.td"
include "ValueOps.td"
include "WordOps.td"

#endif // PREV_DIALECT_PREVOPS_TD
