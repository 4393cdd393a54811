//===- CNeeds.h - What a module asks of the C library -----------*- C++ -*-===//

#ifndef PREV_LLVMIR_CNEEDS_H
#define PREV_LLVMIR_CNEEDS_H

#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/SetVector.h"

namespace prev {

struct CNeeds {
  explicit CNeeds(mlir::ModuleOp module);

  /// The functions and variables of C that the module uses and does not define.
  /// It is empty if the runtime's stand-ins serve for them all.
  llvm::SetVector<llvm::StringRef> names;
  /// The first op that uses each of those.
  llvm::SmallVector<mlir::Operation *> users;
  /// Some call may pass a float to `printf`.
  bool printsFloats = false;
};

/// Returns C's name for a function or a variable that is only declared, or for
/// one that an op calls, other than those below. Returns nothing for any other
/// op.
llvm::StringRef getNeededCName(mlir::Operation *op);

/// Returns, for an op of `math` or an intrinsic, the function of libm that
/// gives each result. Returns nothing for an op that needs none.
llvm::SmallVector<llvm::StringRef, 2> getMathFunctions(mlir::Operation *op);

/// Reports the first use of what `target` lacks, as it has only our C library:
/// a function or a variable, or inline assembly.
llvm::LogicalResult checkCNeeds(mlir::ModuleOp module, llvm::StringRef target);

} // namespace prev

#endif // PREV_LLVMIR_CNEEDS_H
