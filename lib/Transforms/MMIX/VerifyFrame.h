//===- VerifyFrame.h - Checks the moves of the stack pointer ----*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_VERIFYFRAME_H
#define PREV_TRANSFORMS_MMIX_VERIFYFRAME_H

#include "prev/Dialect/MMIXOps.h"

namespace prev::mmix {

/// Checks that the frame is taken wherever it is used, and given back at each
/// exit. A function that never moves the stack pointer is yet to get its frame.
llvm::LogicalResult verifyFrame(FuncOp function);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_VERIFYFRAME_H
