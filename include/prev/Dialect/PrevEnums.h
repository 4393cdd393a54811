//===- PrevEnums.h - Enumerations of the prev dialect -----------*- C++ -*-===//

#ifndef PREV_DIALECT_PREVENUMS_H
#define PREV_DIALECT_PREVENUMS_H

#include "mlir/IR/BuiltinAttributes.h"
#include "llvm/ADT/StringExtras.h"

#include "prev/Dialect/PrevEnums.h.inc"

#endif // PREV_DIALECT_PREVENUMS_H
