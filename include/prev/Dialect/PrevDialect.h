//===- PrevDialect.h - The prev dialect -------------------------*- C++ -*-===//

#ifndef PREV_DIALECT_PREVDIALECT_H
#define PREV_DIALECT_PREVDIALECT_H

#include "mlir/IR/BuiltinAttributes.h"
#include "mlir/IR/Dialect.h"
#include "mlir/IR/Operation.h"

#include "prev/Dialect/PrevDialect.h.inc"

#endif // PREV_DIALECT_PREVDIALECT_H
