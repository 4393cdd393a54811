//===- ExternalSymbols.h - A program's names, and C's -----------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_EXTERNALSYMBOLS_H
#define PREV_TARGET_NATIVE_EXTERNALSYMBOLS_H

#include "mlir/IR/BuiltinOps.h"

namespace llvm {
class Module;
} // namespace llvm

namespace prev {

/// Reports each function that `module` declares, at any stage, and that neither
/// the runtime nor the C library defines.
llvm::LogicalResult checkExternalFunctions(mlir::ModuleOp module);

/// Renames the internal symbols of `translated`, so that a program's `memset`
/// is not taken for C's, and gives the C functions of `source` their C names.
void bindExternalSymbols(mlir::ModuleOp source, llvm::Module &translated);

} // namespace prev

#endif // PREV_TARGET_NATIVE_EXTERNALSYMBOLS_H
