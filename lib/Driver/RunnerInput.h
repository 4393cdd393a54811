//===- RunnerInput.h - IR that was written for mlir-runner ------*- C++ -*-===//

#ifndef PREV_DRIVER_RUNNERINPUT_H
#define PREV_DRIVER_RUNNERINPUT_H

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Lets the function of this name be `main`.
llvm::LogicalResult chooseEntry(mlir::ModuleOp module, llvm::StringRef name);

/// Gives a body to `printI64`, `printNewline` and their like, if they have
/// none.
void defineRunnerFunctions(mlir::ModuleOp module);

} // namespace prev

#endif // PREV_DRIVER_RUNNERINPUT_H
