//===- LLVMBridge.h - MMIX as LLVM IR sees it -------------------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_LLVMBRIDGE_H
#define PREV_TRANSFORMS_MMIX_LLVMBRIDGE_H

#include "mlir/IR/BuiltinOps.h"

namespace llvm {
class LLVMContext;
class Module;
} // namespace llvm

namespace prev::mmix {

/// Adds what the two functions below need.
void registerLLVMBridge(mlir::DialectRegistry &registry);

/// Translates a module to LLVM IR with MMIX's data layout.
std::unique_ptr<llvm::Module> exportModule(mlir::ModuleOp module,
                                           llvm::LLVMContext &context);

mlir::OwningOpRef<mlir::ModuleOp>
importModule(std::unique_ptr<llvm::Module> module, mlir::MLIRContext *context);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_LLVMBRIDGE_H
