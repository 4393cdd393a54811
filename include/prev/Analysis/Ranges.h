//===- Ranges.h - The values that each integer may have ---------*- C++ -*-===//
//
// It follows values through `scf`, parameters, results and memory, in a whole
// module. It learns most once variables have been promoted.
//
// MLIR's dataflow framework keeps one fact for each value. This needs one for
// each use, as `i < n` bounds `i` only inside its loop.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_ANALYSIS_RANGES_H
#define PREV_ANALYSIS_RANGES_H

#include "prev/Analysis/ModRef.h"

#include "llvm/IR/ConstantRange.h"

namespace prev {

/// Each answer is for an integer or an index, which counts as 64 bits. Code
/// that cannot run gets an empty range, or the full one.
class RangeAnalysis {
public:
  explicit RangeAnalysis(mlir::Operation *module);

  const ModRefAnalysis &getModRef() const { return modRef; }

  llvm::ConstantRange getRange(mlir::Value value) const;
  /// This also knows the conditions under which the operand's op runs.
  llvm::ConstantRange getRange(mlir::OpOperand &use) const;
  /// Returns what a load from a class of integers may give, if that is known.
  std::optional<llvm::ConstantRange> getContents(MemoryClass cells) const;

private:
  friend class RangeSolver;

  ModRefAnalysis modRef;
  llvm::DenseMap<mlir::Value, llvm::ConstantRange> values;
  llvm::DenseMap<mlir::OpOperand *, llvm::ConstantRange> uses;
  llvm::DenseMap<MemoryClass, llvm::ConstantRange> contents;
};

} // namespace prev

#endif // PREV_ANALYSIS_RANGES_H
