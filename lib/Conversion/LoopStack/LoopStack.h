//===- LoopStack.h - Lowers affine, vector and math -------------*- C++ -*-===//

#ifndef PREV_CONVERSION_LOOPSTACK_LOOPSTACK_H
#define PREV_CONVERSION_LOOPSTACK_LOOPSTACK_H

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/PatternMatch.h"

namespace prev {

/// Returns the declaration through which lowered code calls a function of C.
mlir::LLVM::LLVMFuncOp declareHelper(mlir::SymbolTable &symbols,
                                     llvm::StringRef cName,
                                     mlir::LLVM::LLVMFunctionType type);

/// Returns the elements of a vector in row-major order, or else the value.
llvm::SmallVector<mlir::Value> takeApart(mlir::ImplicitLocOpBuilder &builder,
                                         mlir::Value value);

/// Returns the elements of a vector, or a scalar, as a vector of one dimension.
mlir::Value flatten(mlir::ImplicitLocOpBuilder &builder, mlir::Value value);
mlir::Value unflatten(mlir::ImplicitLocOpBuilder &builder, mlir::Value flat,
                      mlir::Type type);

/// Returns the op that a `vector.mask` holds and its mask, or else `op` and no
/// mask. Returns no op for one that is held, which goes with its `vector.mask`.
std::pair<mlir::Operation *, mlir::Value> unwrapMask(mlir::Operation *op);

/// Each of these replaces `op` if it is of its kind and needs that.
void lowerMathOp(mlir::Operation *op, mlir::SymbolTable &symbols);
void lowerVectorReduction(mlir::Operation *op);
/// This one returns true if it has.
bool lowerVectorAccess(mlir::Operation *op);

/// Lowers the ops of the vector dialect that LLVM has no twin for.
llvm::LogicalResult lowerVectorOps(mlir::ModuleOp module,
                                   mlir::SymbolTable &symbols);

/// Lets the loading of one of those dialects load what its lowering makes. A
/// program that uses none of them then loads none.
void registerLoopStackDependencies(mlir::DialectRegistry &registry);

} // namespace prev

#endif // PREV_CONVERSION_LOOPSTACK_LOOPSTACK_H
