//===- AffineForms.h - Integers as affine expressions -----------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_LOOPS_AFFINEFORMS_H
#define PREV_TRANSFORMS_LOOPS_AFFINEFORMS_H

#include "prev/Analysis/Ranges.h"

#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/AffineMap.h"
#include "llvm/ADT/SetVector.h"

namespace prev {

/// Writes the integers of a loop nest as affine expressions, where those give
/// the same values although the program's arithmetic wraps and theirs does not.
///
/// A dimension is the counter of a loop in the nest, and a symbol is a value
/// from outside it.
class AffineForms {
public:
  AffineForms(mlir::scf::ForOp root, const RangeAnalysis &ranges)
      : root(root), ranges(&ranges) {}

  /// Each of these returns null if there is no such expression.
  mlir::AffineExpr getSubscript(mlir::OpOperand &index);
  /// The bound is the greatest, or the least, of the results.
  mlir::AffineMap getLowerBound(mlir::scf::ForOp loop);
  mlir::AffineMap getUpperBound(mlir::scf::ForOp loop);

  llvm::ArrayRef<mlir::Value> getDimensions() const {
    return dimensions.getArrayRef();
  }
  llvm::ArrayRef<mlir::Value> getSymbols() const {
    return symbols.getArrayRef();
  }

private:
  struct Sum;
  using Result = std::optional<Sum>;

  Result read(mlir::OpOperand &use, unsigned depth = 0);
  Result readOp(mlir::Operation *op, unsigned depth);
  Result readLeaf(mlir::OpOperand &use);
  Result readExactly(mlir::OpOperand &use, bool isUnsigned, unsigned depth = 0);
  template <typename ChoiceOp>
  bool readBound(mlir::OpOperand &use, bool isUnsigned,
                 llvm::SmallVectorImpl<mlir::AffineExpr> &choices);
  bool readDistance(mlir::scf::ForOp loop,
                    llvm::SmallVectorImpl<mlir::AffineExpr> &choices);
  mlir::AffineMap getMap(llvm::ArrayRef<mlir::AffineExpr> results);

  mlir::scf::ForOp root;
  const RangeAnalysis *ranges;
  llvm::SetVector<mlir::Value> dimensions, symbols;
};

} // namespace prev

#endif // PREV_TRANSFORMS_LOOPS_AFFINEFORMS_H
