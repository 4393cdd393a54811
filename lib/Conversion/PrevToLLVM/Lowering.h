//===- Lowering.h - The prev ops of one function ----------------*- C++ -*-===//

#ifndef PREV_CONVERSION_PREVTOLLVM_LOWERING_H
#define PREV_CONVERSION_PREVTOLLVM_LOWERING_H

#include "Conversion/PrevToLLVM/Addresses.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

namespace prev {

/// What lowered code asks of the module, which only one thread may change.
struct ModuleNeeds {
  /// Calls of the runtime, whose callees must be declared.
  llvm::SmallVector<mlir::func::CallOp, 0> calls;
  /// Addresses that are yet to be given the global that holds their text.
  llvm::SmallVector<std::pair<mlir::LLVM::AddressOfOp, std::string>, 0>
      messages;
  /// The functions that C may call through a pointer.
  llvm::SmallVector<mlir::func::ConstantOp, 0> pointers;
};

/// Converts the ops and the types in `root`. It can leave out the isolated ops
/// right inside it, so that other threads can take those.
llvm::LogicalResult lowerPrevOps(mlir::Operation *root, bool skipsIsolated,
                                 const AddressFacts &facts, ModuleNeeds &needs);

} // namespace prev

#endif // PREV_CONVERSION_PREVTOLLVM_LOWERING_H
