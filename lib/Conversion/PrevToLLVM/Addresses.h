//===- Addresses.h - What LLVM may be told of addresses ---------*- C++ -*-===//

#ifndef PREV_CONVERSION_PREVTOLLVM_ADDRESSES_H
#define PREV_CONVERSION_PREVTOLLVM_ADDRESSES_H

#include "Analysis/StrayPointers.h"

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Found before the conversion, which loses the types that it needs.
class AddressFacts {
public:
  explicit AddressFacts(mlir::ModuleOp module);

  /// Returns true if an element or a field is sure to lie inside its object.
  bool isInBounds(mlir::Operation *part) const;
  /// Gives a lowered load or store its alias tag, alignment and byte order.
  void describeAccess(mlir::Operation *lowered,
                      mlir::Operation *original) const;

private:
  void findAccessesSeenAsBytes(mlir::ModuleOp module);

  StrayPointers pointers;
  /// The accesses whose bytes the program may see, and whether each is aligned.
  llvm::DenseMap<mlir::Operation *, bool> seenAsBytes;
};

} // namespace prev

#endif // PREV_CONVERSION_PREVTOLLVM_ADDRESSES_H
