//===- AccessPath.h - The ways to the scalars of an object ------*- C++ -*-===//

#ifndef PREV_DIALECT_PREV_UTILS_ACCESSPATH_H
#define PREV_DIALECT_PREV_UTILS_ACCESSPATH_H

#include "mlir/IR/Value.h"

namespace prev {

/// The steps from an object to the scalar that a load or store touches,
/// outermost first.
struct AccessPath {
  /// The load's or store's address operand.
  mlir::OpOperand *address;
  llvm::SmallVector<mlir::Value> indices;
  llvm::SmallVector<unsigned> fields;
};

/// Calls `redirect` for each load and store through `object`, which may erase
/// it or give it another address. Then erases the addresses left unused.
void redirectAccesses(mlir::Value object,
                      llvm::function_ref<void(const AccessPath &)> redirect);

} // namespace prev

#endif // PREV_DIALECT_PREV_UTILS_ACCESSPATH_H
