//===- ValueRanges.cpp - The ranges of casts and divisions ----------------===//

#include "prev/Dialect/PrevOps.h"

#include "llvm/IR/ConstantRange.h"

using namespace mlir;
using namespace prev;
using llvm::ConstantRange;

static ConstantRange getSigned(const ConstantIntRanges &range) {
  return ConstantRange::getNonEmpty(range.smin(), range.smax() + 1);
}

/// An empty range is that of a division that always fails.
static void setResult(Value result, ConstantRange range,
                      SetIntRangeFn setRange) {
  if (range.isEmptySet())
    range = ConstantRange::getFull(range.getBitWidth());
  setRange(result, ConstantIntRanges::fromSigned(range.getSignedMin(),
                                                 range.getSignedMax()));
}

void CastOp::inferResultRanges(ArrayRef<ConstantIntRanges> operands,
                               SetIntRangeFn setRange) {
  if (!getType().isInteger())
    return;
  unsigned width = getType().getIntOrFloatBitWidth();
  setResult(getResult(),
            getInput().getType().isInteger()
                ? getSigned(operands[0]).zextOrTrunc(width)
                : ConstantRange::getFull(width),
            setRange);
}

static bool mayRoundDown(Rounding rounding, const ConstantRange &a,
                         const ConstantRange &b) {
  return rounding == Rounding::Floor &&
         !(a.isAllNonNegative() && b.isAllNonNegative());
}

void DivOp::inferResultRanges(ArrayRef<ConstantIntRanges> operands,
                              SetIntRangeFn setRange) {
  ConstantRange a = getSigned(operands[0]), b = getSigned(operands[1]);
  ConstantRange quotient = a.sdiv(b);
  // LLVM's rule leaves out this quotient, which wraps.
  if (a.contains(APInt::getSignedMinValue(64)) &&
      b.contains(APInt::getAllOnes(64)))
    quotient = ConstantRange::getFull(64);
  if (mayRoundDown(getRounding(), a, b))
    quotient = quotient.sub({APInt(64, 0), APInt(64, 2)});
  setResult(getResult(), quotient, setRange);
}

void RemOp::inferResultRanges(ArrayRef<ConstantIntRanges> operands,
                              SetIntRangeFn setRange) {
  ConstantRange a = getSigned(operands[0]), b = getSigned(operands[1]);
  ConstantRange remainder =
      !mayRoundDown(getRounding(), a, b) ? a.srem(b)
      : b.isAllNonNegative()
          ? ConstantRange::getNonEmpty(APInt(64, 0), b.getSignedMax())
          : ConstantRange::getFull(64);
  setResult(getResult(), remainder, setRange);
}
