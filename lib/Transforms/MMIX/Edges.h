//===- Edges.h - Places for code between two blocks -------------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_EDGES_H
#define PREV_TRANSFORMS_MMIX_EDGES_H

#include "prev/Dialect/MMIXOps.h"

namespace prev::mmix {

/// Returns a jump that runs just when `terminator` goes to that successor. For
/// a branch, the jump is in a new block, and takes over the edge's operands.
JmpOp isolateEdge(mlir::Operation *terminator, unsigned successor);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_EDGES_H
