//===- Integers.h - Integers between values and storage ---------*- C++ -*-===//

#ifndef PREV_CONVERSION_INTEGERS_H
#define PREV_CONVERSION_INTEGERS_H

#include "mlir/Dialect/Arith/IR/Arith.h"

namespace prev {

/// C expects such a value to be widened by the side that gives it.
inline bool isNarrowInteger(mlir::Type type) {
  return type.isInteger(1) || type.isInteger(8);
}

/// Extends `value` with zeros, or keeps its low bits, to make it a `type`.
inline mlir::Value resizeInteger(mlir::OpBuilder &builder, mlir::Location loc,
                                 mlir::Value value, mlir::Type type) {
  if (value.getType() == type)
    return value;
  if (value.getType().getIntOrFloatBitWidth() < type.getIntOrFloatBitWidth())
    return mlir::arith::ExtUIOp::create(builder, loc, type, value);
  return mlir::arith::TruncIOp::create(builder, loc, type, value);
}

} // namespace prev

#endif // PREV_CONVERSION_INTEGERS_H
