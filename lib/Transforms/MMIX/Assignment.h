//===- Assignment.h - The two halves of register allocation -----*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_ASSIGNMENT_H
#define PREV_TRANSFORMS_MMIX_ASSIGNMENT_H

#include "prev/Dialect/MMIXOps.h"

namespace prev::mmix {

/// How many registers spill code needs, besides $255.
inline constexpr unsigned kSpillRegisters = 2;

struct Assignment {
  /// The register or slot of each value that is not in a global register.
  llvm::DenseMap<mlir::Value, mlir::Type> places;
  llvm::DenseMap<mlir::Operation *, unsigned> holes;
  uint64_t frameSize = 0;
  /// The first of the registers that are kept for spill code, if there is any.
  std::optional<unsigned> spillRegister;
};

/// Decides where each value lives, and changes nothing. Only jumps may pass
/// values to blocks, and every call must leave room for spill code.
Assignment assignPlaces(FuncOp function, unsigned registers);

/// Writes the places into the IR, with the moves and spill code that they need.
void applyAssignment(FuncOp function, const Assignment &assignment);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_ASSIGNMENT_H
