//===- UseRanges.cpp - Simplify arithmetic by its ranges ------------------===//

#include "Support/Symbols.h"
#include "prev/Analysis/Ranges.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/Matchers.h"
#include "llvm/ADT/Statistic.h"
#include "llvm/IR/Operator.h"

namespace prev {
#define GEN_PASS_DEF_USERANGESPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-use-ranges"
ALWAYS_ENABLED_STATISTIC(numConstants, "Values found to be constant");
ALWAYS_ENABLED_STATISTIC(numFlagged, "Ops that cannot wrap");
ALWAYS_ENABLED_STATISTIC(numUnsigned, "Divisions made unsigned");

using llvm::ConstantRange;
using Overflow = arith::IntegerOverflowFlags;

static Overflow findFlags(Operation *op, const ConstantRange &a,
                          const ConstantRange &b) {
  auto binary = isa<arith::AddIOp>(op)   ? llvm::Instruction::Add
                : isa<arith::SubIOp>(op) ? llvm::Instruction::Sub
                                         : llvm::Instruction::Mul;
  auto holds = [&](unsigned kind) {
    return ConstantRange::makeGuaranteedNoWrapRegion(binary, b, kind)
        .contains(a);
  };
  using llvm::OverflowingBinaryOperator;
  return (holds(OverflowingBinaryOperator::NoSignedWrap) ? Overflow::nsw
                                                         : Overflow::none) |
         (holds(OverflowingBinaryOperator::NoUnsignedWrap) ? Overflow::nuw
                                                           : Overflow::none);
}

/// The operands are not negative, so both roundings agree.
static Value divideUnsigned(Operation *op, const ConstantRange &a,
                            const ConstantRange &b) {
  ImplicitLocOpBuilder builder(op->getLoc(), op);
  Value dividend = op->getOperand(0), divisor = op->getOperand(1);
  Type wide = divisor.getType();
  if (b.getSignedMin().isZero())
    CheckOp::create(
        builder,
        arith::CmpIOp::create(builder, arith::CmpIPredicate::ne, divisor,
                              createZero(builder, op->getLoc(), wide)),
        kDivisionByZero);
  bool isNarrow = std::max(a.getActiveBits(), b.getActiveBits()) <= 32;
  if (isNarrow)
    for (Value *operand : {&dividend, &divisor})
      *operand = builder.createOrFold<arith::TruncIOp>(builder.getI32Type(),
                                                       *operand, Overflow::nuw);
  Value result =
      isa<DivOp>(op)
          ? Value(arith::DivUIOp::create(builder, dividend, divisor))
          : Value(arith::RemUIOp::create(builder, dividend, divisor));
  return isNarrow ? arith::ExtUIOp::create(builder, wide, result) : result;
}

namespace {

/// What is known of one op. All is found out before anything is changed.
struct Finding {
  Operation *op;
  SmallVector<ConstantRange, 2> operands;
  SmallVector<ConstantRange, 1> results;
};

} // namespace

static bool isPlainInteger(Type type) { return type.isSignlessInteger(); }

static Value createIfConstant(Operation *op, Value value,
                              const ConstantRange &range) {
  const APInt *only = range.getSingleElement();
  if (!only || !isPlainInteger(value.getType()) || value.use_empty() ||
      matchPattern(value, m_Constant()))
    return nullptr;
  ++numConstants;
  OpBuilder builder(op);
  return arith::ConstantOp::create(
      builder, op->getLoc(), builder.getIntegerAttr(value.getType(), *only));
}

static void simplify(const Finding &finding) {
  const auto &[op, operands, results] = finding;
  for (auto [use, range] : llvm::zip_equal(op->getOpOperands(), operands))
    if (isa<DivOp, RemOp, arith::MulIOp, CallOpInterface>(op))
      if (Value constant = createIfConstant(op, use.get(), range))
        use.set(constant);
  for (auto [result, range] : llvm::zip_equal(op->getResults(), results))
    if (Value constant = createIfConstant(op, result, range))
      result.replaceAllUsesWith(constant);

  if (isa<arith::AddIOp, arith::SubIOp, arith::MulIOp>(op) &&
      isPlainInteger(op->getResult(0).getType())) {
    Overflow flags = findFlags(op, operands[0], operands[1]);
    numFlagged += flags != Overflow::none;
    auto flagged = cast<arith::ArithIntegerOverflowFlagsInterface>(op);
    op->setAttr(
        flagged.getIntegerOverflowAttrName(),
        arith::IntegerOverflowFlagsAttr::get(
            op->getContext(), flags | flagged.getOverflowAttr().getValue()));
  } else if (isa<DivOp, RemOp>(op) && operands[0].isAllNonNegative() &&
             operands[1].isAllNonNegative() &&
             !operands[1].getSignedMax().isZero()) {
    op->getResult(0).replaceAllUsesWith(
        divideUnsigned(op, operands[0], operands[1]));
    op->erase();
    ++numUnsigned;
  }
}

namespace {

struct UseRanges : prev::impl::UseRangesPassBase<UseRanges> {
  void runOnOperation() override {
    auto &ranges = getAnalysis<RangeAnalysis>();
    std::vector<Finding> findings;
    getOperation()->walk([&](Operation *op) {
      if (op->getNumResults() == 0 && !isa<CallOpInterface>(op))
        return;
      Finding finding = {op, {}, {}};
      for (OpOperand &use : op->getOpOperands())
        finding.operands.push_back(ranges.getRange(use));
      for (Value result : op->getResults())
        finding.results.push_back(ranges.getRange(result));
      if (llvm::none_of(finding.operands,
                        std::mem_fn(&ConstantRange::isEmptySet)))
        findings.push_back(std::move(finding));
    });
    llvm::for_each(findings, simplify);
  }
};

} // namespace
