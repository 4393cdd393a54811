//===- BlockFrequencies.h - How often each block may run --------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_BLOCKFREQUENCIES_H
#define PREV_TRANSFORMS_MMIX_BLOCKFREQUENCIES_H

#include "prev/Dialect/MMIXOps.h"

namespace prev::mmix {

/// A static estimate, for each call of a function. A loop runs 8 times, a path
/// that ends the program hardly ever, and other branches go by their `chance`.
class BlockFrequencies {
public:
  explicit BlockFrequencies(FuncOp function);

  double operator[](mlir::Block *block) const { return blocks.lookup(block); }

  /// Returns the part of a block's runs that go on to one of its successors.
  double getShare(mlir::Block *block, unsigned successor) const {
    if (llvm::isa<JumpTableOp>(block->getTerminator()))
      return 1.0 / block->getNumSuccessors();
    double first = firstShares.lookup_or(block, 1);
    return successor == 0 ? first : 1 - first;
  }

private:
  llvm::DenseMap<mlir::Block *, double> blocks;
  llvm::DenseMap<mlir::Block *, double> firstShares;
};

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_BLOCKFREQUENCIES_H
