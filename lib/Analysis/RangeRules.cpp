//===- RangeRules.cpp - What one op does to ranges ------------------------===//

#include "Analysis/RangeRules.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Interfaces/InferIntRangeInterface.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;
using llvm::CmpInst;
using llvm::ConstantRange;

unsigned prev::getRangeWidth(Type type) {
  unsigned width = type.isIndex()             ? 64
                   : type.isSignlessInteger() ? type.getIntOrFloatBitWidth()
                                              : 0;
  return width <= 64 ? width : 0;
}

ConstantRange prev::joinRanges(const ConstantRange &a, const ConstantRange &b) {
  ConstantRange both = a.unionWith(b, ConstantRange::Signed);
  return both.isSignWrappedSet() ? ConstantRange::getFull(both.getBitWidth())
                                 : both;
}

static CmpInst::Predicate getPredicate(arith::CmpIOp comparison) {
  // In the order of `arith::CmpIPredicate`.
  constexpr CmpInst::Predicate kPredicates[] = {
      CmpInst::ICMP_EQ,  CmpInst::ICMP_NE,  CmpInst::ICMP_SLT,
      CmpInst::ICMP_SLE, CmpInst::ICMP_SGT, CmpInst::ICMP_SGE,
      CmpInst::ICMP_ULT, CmpInst::ICMP_ULE, CmpInst::ICMP_UGT,
      CmpInst::ICMP_UGE};
  return kPredicates[llvm::to_underlying(comparison.getPredicate())];
}

ConstantRange prev::getAllowedOperand(Operation *comparison, bool outcome,
                                      unsigned operand,
                                      const ConstantRange &other) {
  CmpInst::Predicate predicate = getPredicate(cast<arith::CmpIOp>(comparison));
  if (!outcome)
    predicate = CmpInst::getInversePredicate(predicate);
  if (operand == 1)
    predicate = CmpInst::getSwappedPredicate(predicate);
  return ConstantRange::makeAllowedICmpRegion(predicate, other);
}

static ConstantRange compare(arith::CmpIOp op, const ConstantRange &a,
                             const ConstantRange &b) {
  if (a.icmp(getPredicate(op), b))
    return APInt(1, 1);
  if (a.icmp(CmpInst::getInversePredicate(getPredicate(op)), b))
    return APInt(1, 0);
  return ConstantRange::getFull(1);
}

static ConstantRange askInterface(InferIntRangeInterface op,
                                  ArrayRef<ConstantRange> operands) {
  auto given = llvm::map_to_vector(operands, [](const ConstantRange &range) {
    return ConstantIntRanges(range.getUnsignedMin(), range.getUnsignedMax(),
                             range.getSignedMin(), range.getSignedMax());
  });
  auto result =
      ConstantRange::getFull(getRangeWidth(op->getResult(0).getType()));
  op.inferResultRanges(given, [&](Value, const ConstantIntRanges &range) {
    result = ConstantRange::getNonEmpty(range.smin(), range.smax() + 1);
  });
  return result;
}

std::optional<ConstantRange>
prev::inferRange(Operation *op, ArrayRef<ConstantRange> operands) {
  unsigned width = getRangeWidth(op->getResult(0).getType());
  if (auto constant = dyn_cast<arith::ConstantOp>(op))
    return ConstantRange(cast<IntegerAttr>(constant.getValue()).getValue());
  // Upstream's rules for its own ops are not all sound.
  if (auto own = dyn_cast<InferIntRangeInterface>(op);
      own && isa<PrevDialect>(op->getDialect()))
    return askInterface(own, operands);
  if (operands.empty())
    return std::nullopt;

  using namespace arith;
  const ConstantRange &a = operands.front(), &b = operands.back();
  return llvm::TypeSwitch<Operation *, std::optional<ConstantRange>>(op)
      .Case([&](AddIOp) { return a.add(b); })
      .Case([&](SubIOp) { return a.sub(b); })
      .Case([&](MulIOp) { return a.smul_fast(b); })
      .Case([&](DivUIOp) { return a.udiv(b); })
      .Case([&](RemUIOp) { return a.urem(b); })
      .Case([&](AndIOp) { return a.binaryAnd(b); })
      .Case([&](OrIOp) { return a.binaryOr(b); })
      .Case([&](XOrIOp) { return a.binaryXor(b); })
      .Case([&](MaxSIOp) { return a.smax(b); })
      .Case([&](MinSIOp) { return a.smin(b); })
      .Case<ExtUIOp, TruncIOp, IndexCastUIOp>(
          [&](Operation *) { return a.zextOrTrunc(width); })
      .Case<ExtSIOp, IndexCastOp>(
          [&](Operation *) { return a.sextOrTrunc(width); })
      .Case([&](CmpIOp comparison) { return compare(comparison, a, b); })
      .Default(std::nullopt);
}
