//===- Counters.h - The counter of a loop -----------------------*- C++ -*-===//

#ifndef PREV_UPSTREAM_COUNTERS_H
#define PREV_UPSTREAM_COUNTERS_H

#include "mlir/Dialect/SCF/IR/SCF.h"

namespace prev::upstream {

/// Returns the loop whose induction variable this is, or null. Upstream's
/// function of that name also returns it for a value that the loop carries.
inline mlir::scf::ForOp getForInductionVarOwner(mlir::Value value) {
  mlir::scf::ForOp loop = mlir::scf::getForInductionVarOwner(value);
  return loop && loop.getInductionVar() == value ? loop : nullptr;
}

} // namespace prev::upstream

#endif // PREV_UPSTREAM_COUNTERS_H
