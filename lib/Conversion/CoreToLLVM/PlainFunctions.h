//===- PlainFunctions.h - Functions that need no new types ------*- C++ -*-===//

#ifndef PREV_CONVERSION_CORETOLLVM_PLAINFUNCTIONS_H
#define PREV_CONVERSION_CORETOLLVM_PLAINFUNCTIONS_H

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

namespace prev {

/// If a function has only integers and pointers, and only ops that have a twin
/// in the LLVM dialect, moves its body into a new function that is in no
/// module. Otherwise returns null. It touches nothing outside the function.
mlir::LLVM::LLVMFuncOp convertPlainFunction(mlir::func::FuncOp function);

/// Returns true for the call that keeps an endless loop from being removed.
/// Without `mustprogress`, LLVM keeps such a loop by itself.
bool marksDivergence(mlir::Operation *op);

} // namespace prev

#endif // PREV_CONVERSION_CORETOLLVM_PLAINFUNCTIONS_H
