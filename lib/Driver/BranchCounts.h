//===- BranchCounts.h - Counts the ways that branches go --------*- C++ -*-===//

#ifndef PREV_DRIVER_BRANCHCOUNTS_H
#define PREV_DRIVER_BRANCHCOUNTS_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Makes a module of the LLVM dialect count its calls and branches, in octas
/// from `address` upward. Returns how many there are.
size_t addCounting(mlir::ModuleOp module, uint64_t address);

/// Gives a module the counts that a copy of it has made, as LLVM's entry counts
/// and branch weights.
void applyCounts(mlir::ModuleOp module, llvm::ArrayRef<uint64_t> counts);

} // namespace prev

#endif // PREV_DRIVER_BRANCHCOUNTS_H
