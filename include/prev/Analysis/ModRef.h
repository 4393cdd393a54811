//===- ModRef.h - What each function may read and write ---------*- C++ -*-===//

#ifndef PREV_ANALYSIS_MODREF_H
#define PREV_ANALYSIS_MODREF_H

#include "prev/Analysis/PointsTo.h"

#include "llvm/ADT/SparseBitVector.h"

namespace prev {

/// What running some code may do, its callees included.
struct Effects {
  bool mayRead(MemoryClass which) const {
    return isUnbounded || reads.test(llvm::to_underlying(which));
  }
  bool mayWrite(MemoryClass which) const {
    return isUnbounded || writes.test(llvm::to_underlying(which));
  }
  /// Returns true if the code may be left out when its results are not needed.
  bool onlyReads() const {
    return !isUnbounded && !isObservable && writes.empty();
  }
  /// Returns true if that has added anything.
  bool add(const Effects &other);

  /// By the numbers of their classes.
  llvm::SparseBitVector<> reads, writes;
  /// It may access any memory, whatever those two say.
  bool isUnbounded = false;
  /// It may do input or output, use the heap, stop the program or never end.
  bool isObservable = false;
};

class ModRefAnalysis {
public:
  explicit ModRefAnalysis(mlir::Operation *module);

  const PointsToAnalysis &getPointsTo() const { return pointsTo; }

  /// Returns the effects of a call of a function, or else those of an op with
  /// all that is inside it.
  Effects getEffects(mlir::Operation *op) const;

  // These let it answer MLIR's `AliasAnalysis`.
  mlir::AliasResult alias(mlir::Value lhs, mlir::Value rhs) const {
    return pointsTo.alias(lhs, rhs);
  }
  mlir::ModRefResult getModRef(mlir::Operation *op, mlir::Value address) const;

private:
  void addOwnEffects(mlir::Operation *op, Effects &effects) const;
  Effects collect(mlir::Operation *root) const;

  PointsToAnalysis pointsTo;
  llvm::DenseMap<mlir::Operation *, Effects> functions;
};

} // namespace prev

#endif // PREV_ANALYSIS_MODREF_H
