//===- Constructors.h - What runs before and after main ---------*- C++ -*-===//

#ifndef PREV_ANALYSIS_CONSTRUCTORS_H
#define PREV_ANALYSIS_CONSTRUCTORS_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Returns the functions that run before `main`, in their order.
llvm::SmallVector<mlir::FlatSymbolRefAttr>
findConstructors(mlir::ModuleOp module);

/// Returns a function that runs at the program's exit, or null if none does.
mlir::Operation *findDestructor(mlir::ModuleOp module);

} // namespace prev

#endif // PREV_ANALYSIS_CONSTRUCTORS_H
