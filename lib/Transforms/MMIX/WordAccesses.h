//===- WordAccesses.h - Why MMIX refuses untyped memory ---------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_WORDACCESSES_H
#define PREV_TRANSFORMS_MMIX_WORDACCESSES_H

#include "mlir/IR/Operation.h"

namespace prev::mmix {

inline llvm::LogicalResult refuseWordAccess(mlir::Operation *op) {
  return op->emitError("MMIX is big-endian, and this reaches memory as "
                       "little-endian bytes; use --target=native");
}

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_WORDACCESSES_H
