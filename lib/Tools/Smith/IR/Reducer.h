//===- Reducer.h - Shrinks IR that fails ------------------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_IR_REDUCER_H
#define PREV_TOOLS_SMITH_IR_REDUCER_H

#include "mlir/IR/BuiltinOps.h"

namespace prev::smith::ir {

/// Returns a small module for which `isKept` holds. That is asked only of
/// modules that verify.
mlir::OwningOpRef<mlir::ModuleOp>
reduce(mlir::OwningOpRef<mlir::ModuleOp> module,
       llvm::function_ref<bool(mlir::ModuleOp)> isKept);

} // namespace prev::smith::ir

#endif // PREV_TOOLS_SMITH_IR_REDUCER_H
