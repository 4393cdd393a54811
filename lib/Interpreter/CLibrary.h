//===- CLibrary.h - The C library, as IR to interpret -----------*- C++ -*-===//

#ifndef PREV_INTERPRETER_CLIBRARY_H
#define PREV_INTERPRETER_CLIBRARY_H

#include "mlir/IR/BuiltinOps.h"

namespace prev::interp {

/// Returns the part of the C library that `program` needs, or null if it needs
/// none. It has a context of its own, and lives until the next call.
mlir::ModuleOp loadCLibrary(mlir::ModuleOp program);

} // namespace prev::interp

#endif // PREV_INTERPRETER_CLIBRARY_H
