//===- Remarks.h - Remarks on a function ------------------------*- C++ -*-===//

#ifndef PREV_DIALECT_PREV_UTILS_REMARKS_H
#define PREV_DIALECT_PREV_UTILS_REMARKS_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Remarks on the function of this name in LLVM IR, at its place in `module`.
inline void remarkOnFunction(mlir::ModuleOp module, llvm::StringRef name,
                             llvm::StringRef text) {
  mlir::Operation *function = module.lookupSymbol(name);
  // Native code adds this to a name, to keep it apart from C's.
  if (!function && name.consume_back(".local"))
    function = module.lookupSymbol(name);
  mlir::emitRemark((function ? function : module)->getLoc(), text);
}

} // namespace prev

#endif // PREV_DIALECT_PREV_UTILS_REMARKS_H
