//===- Cycles.h - The blocks that can run more than once --------*- C++ -*-===//

#ifndef PREV_ANALYSIS_CYCLES_H
#define PREV_ANALYSIS_CYCLES_H

#include "mlir/IR/Region.h"

namespace prev {

/// Unlike a loop analysis, this also finds cycles that have several entries.
llvm::DenseSet<mlir::Block *> findBlocksInCycles(mlir::Region &region);

} // namespace prev

#endif // PREV_ANALYSIS_CYCLES_H
