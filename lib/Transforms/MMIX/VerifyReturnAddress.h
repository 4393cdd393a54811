//===- VerifyReturnAddress.h - Check that rJ survives -----------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_VERIFYRETURNADDRESS_H
#define PREV_TRANSFORMS_MMIX_VERIFYRETURNADDRESS_H

#include "prev/Dialect/MMIXOps.h"

namespace prev::mmix {

/// Reports a return at which rJ may not hold what it held at the entry.
llvm::LogicalResult verifyReturnAddress(FuncOp function);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_VERIFYRETURNADDRESS_H
