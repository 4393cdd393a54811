//===- Lanes.h - The elements of vectors ------------------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_DIALECTS_LANES_H
#define PREV_INTERPRETER_DIALECTS_LANES_H

#include "Interpreter/TypeLayout.h"

#include "mlir/Dialect/Vector/IR/VectorOps.h"

namespace prev::interp {

/// The indices of an element of a vector.
using Position = llvm::SmallVector<int64_t>;

/// A value that is no vector has no dimensions, and one element.
llvm::ArrayRef<int64_t> getShape(mlir::Value value);
/// Returns each position of a shape, in row-major order.
std::vector<Position> listPositions(llvm::ArrayRef<int64_t> shape);

llvm::SmallVector<Integer> getLanes(StepBuilder &builder, mlir::Value value);
Integer getLane(StepBuilder &builder, mlir::Value value,
                llvm::ArrayRef<int64_t> position);

inline void copyLane(Machine &m, const Integer &to, const Integer &from) {
  to.write(m, from.read(m), from.getPoison(m));
}

/// Returns the mask of the `vector.mask` around an op, or null.
mlir::Value getOuterMask(mlir::Operation *op);

/// Sets `total` to its combination with `next`, which are both of `type`.
void combine(Machine &m, mlir::vector::CombiningKind kind, mlir::Type type,
             const Integer &total, const Integer &next);

/// Reports an op of the vector dialect that no target can take.
llvm::LogicalResult checkVectorOp(mlir::Operation *op);

/// Accesses the elements of a vector from these indices of a memref on.
void emitVectorAccess(StepBuilder &builder, mlir::Value vector, bool isStore,
                      mlir::Value memref, llvm::ArrayRef<Slot> indices);

} // namespace prev::interp

#endif // PREV_INTERPRETER_DIALECTS_LANES_H
