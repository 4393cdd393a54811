//===- RuntimeFunctions.h - Calls of the runtime ----------------*- C++ -*-===//

#ifndef PREV_DIALECT_PREV_UTILS_RUNTIMEFUNCTIONS_H
#define PREV_DIALECT_PREV_UTILS_RUNTIMEFUNCTIONS_H

#include "mlir/Dialect/Func/IR/FuncOps.h"

namespace prev {

/// Declares the function that is called, unless the module has it.
void declareCallee(mlir::func::CallOp call, mlir::SymbolTable &symbols);

/// Calls a function of the runtime. The first call declares it.
mlir::func::CallOp callRuntime(mlir::OpBuilder &builder, mlir::Location loc,
                               mlir::SymbolTable &symbols, llvm::StringRef name,
                               mlir::TypeRange results,
                               mlir::ValueRange arguments);

/// Returns `FILE:LINE:COL: runtime error: MESSAGE`.
std::string formatRuntimeError(mlir::Location loc, llvm::StringRef message);

} // namespace prev

#endif // PREV_DIALECT_PREV_UTILS_RUNTIMEFUNCTIONS_H
