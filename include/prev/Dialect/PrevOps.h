//===- PrevOps.h - Operations of the prev dialect ---------------*- C++ -*-===//

#ifndef PREV_DIALECT_PREVOPS_H
#define PREV_DIALECT_PREVOPS_H

#include "prev/Dialect/PrevDialect.h"
#include "prev/Dialect/PrevEnums.h"
#include "prev/Dialect/PrevTypes.h"

#include "mlir/Bytecode/BytecodeOpInterface.h"
#include "mlir/IR/OpImplementation.h"
#include "mlir/IR/SymbolTable.h"
#include "mlir/Interfaces/CallInterfaces.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"
#include "mlir/Interfaces/InferIntRangeInterface.h"
#include "mlir/Interfaces/InferTypeOpInterface.h"
#include "mlir/Interfaces/LoopLikeInterface.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"
#include "mlir/Interfaces/ViewLikeInterface.h"

namespace prev {

/// What an observer sees of a program: its output, and whether and how it
/// ends. An op that may stop the program, or never finish, writes to it.
struct OutcomeResource : mlir::SideEffects::Resource::Base<OutcomeResource> {
  llvm::StringRef getName() final { return "prev.outcome"; }
};

} // namespace prev

#define GET_OP_CLASSES
#include "prev/Dialect/PrevOps.h.inc"

namespace prev {

/// Builds the zero of a scalar type: the value of a fresh variable.
mlir::Value createZero(mlir::OpBuilder &builder, mlir::Location loc,
                       mlir::Type type);

/// Returns true if `use` is the address of a `prev.load` or a `prev.store`.
bool isAccess(mlir::OpOperand &use);

/// Returns true if `address` does not escape: it, and the addresses of elements
/// and fields that come from it, are only loaded from and stored to.
bool isOnlyAccessed(mlir::Value address);

/// Returns true if `op` is, or is in, a module with `prev.byte_addressed`.
bool isByteAddressed(mlir::Operation *op);

/// If `value` is a capture inside a nested function, returns the outermost
/// value that it stands for. Otherwise returns `value`.
mlir::Value lookThroughCaptures(mlir::Value value);

} // namespace prev

#endif // PREV_DIALECT_PREVOPS_H
