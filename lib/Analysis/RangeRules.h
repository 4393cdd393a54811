//===- RangeRules.h - What one op does to ranges ----------------*- C++ -*-===//

#ifndef PREV_ANALYSIS_RANGERULES_H
#define PREV_ANALYSIS_RANGERULES_H

#include "mlir/IR/Operation.h"
#include "llvm/IR/ConstantRange.h"

namespace prev {

/// Returns 0 for a type that has no range.
unsigned getRangeWidth(mlir::Type type);

/// Returns the least range that holds both, and does not wrap when signed.
llvm::ConstantRange joinRanges(const llvm::ConstantRange &a,
                               const llvm::ConstantRange &b);

/// Returns the range of an op's only result, if there is a rule for the op.
std::optional<llvm::ConstantRange>
inferRange(mlir::Operation *op, llvm::ArrayRef<llvm::ConstantRange> operands);

/// Returns the values of one operand of an `arith.cmpi` for which it has this
/// outcome, given the range of the other.
llvm::ConstantRange getAllowedOperand(mlir::Operation *comparison, bool outcome,
                                      unsigned operand,
                                      const llvm::ConstantRange &other);

} // namespace prev

#endif // PREV_ANALYSIS_RANGERULES_H
