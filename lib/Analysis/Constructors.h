//===- Constructors.h - What runs before and after main ---------*- C++ -*-===//

#ifndef PREV_ANALYSIS_CONSTRUCTORS_H
#define PREV_ANALYSIS_CONSTRUCTORS_H

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Interfaces/FunctionInterfaces.h"

namespace prev {

/// Returns the functions that run before `main`, in their order.
llvm::SmallVector<mlir::FlatSymbolRefAttr>
findConstructors(mlir::ModuleOp module);

/// Returns the functions that run at the program's exit, the last one first.
llvm::SmallVector<mlir::FlatSymbolRefAttr>
findDestructors(mlir::ModuleOp module);

/// Returns true if `main` takes C's `argc`, and perhaps what follows it.
bool takesArguments(mlir::FunctionOpInterface main);

} // namespace prev

#endif // PREV_ANALYSIS_CONSTRUCTORS_H
