//===- Bridge.h - Between the LLVM dialect and LLVM IR ----------*- C++ -*-===//

#ifndef PREV_LLVMIR_BRIDGE_H
#define PREV_LLVMIR_BRIDGE_H

#include "mlir/IR/BuiltinOps.h"
#include "llvm/Support/Endian.h"
#include "llvm/TargetParser/Triple.h"

namespace llvm {
class LLVMContext;
class Module;
} // namespace llvm

namespace prev {

/// Adds what the translations below need.
void registerLLVMBridge(mlir::DialectRegistry &registry);

/// Returns nothing if the module leaves the byte order to its target.
std::optional<llvm::endianness> getStatedByteOrder(mlir::ModuleOp module);
void stateByteOrder(mlir::ModuleOp module, llvm::endianness order);

/// Returns the target that the module was made for, which may be unknown.
llvm::Triple getStatedTarget(mlir::ModuleOp module);

/// Translates a module to LLVM IR with MMIX's sizes, and with its byte order
/// unless the module states another.
std::unique_ptr<llvm::Module> exportModule(mlir::ModuleOp module,
                                           llvm::LLVMContext &context);

mlir::OwningOpRef<mlir::ModuleOp>
importModule(std::unique_ptr<llvm::Module> module, mlir::MLIRContext *context);

/// Exports a module, lets `rewrite` change it, and puts the result in its
/// place. Locations survive as far as their lines and columns.
llvm::LogicalResult
rewriteAsLLVMIR(mlir::ModuleOp module,
                llvm::function_ref<void(llvm::Module &)> rewrite);

} // namespace prev

#endif // PREV_LLVMIR_BRIDGE_H
