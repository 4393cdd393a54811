//===- Cells.h - A row of cells that holds values of any type ---*- C++ -*-===//

#ifndef PREV_TRANSFORMS_LOWER_CELLS_H
#define PREV_TRANSFORMS_LOWER_CELLS_H

#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"

namespace prev {

/// Returns the address of a cell in an array of `i64`, as that of a `type`.
inline mlir::Value createCellAddress(mlir::ImplicitLocOpBuilder &builder,
                                     mlir::Value row, size_t index,
                                     mlir::Type type) {
  mlir::Value position = mlir::arith::ConstantIntOp::create(
      builder, static_cast<int64_t>(index), /*width=*/64);
  return CastOp::create(builder, PointerType::get(type),
                        ElementOp::create(builder, row, position));
}

} // namespace prev

#endif // PREV_TRANSFORMS_LOWER_CELLS_H
