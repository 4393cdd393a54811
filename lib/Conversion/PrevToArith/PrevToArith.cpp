//===- PrevToArith.cpp - Convert division and integer casts to arith ------===//

#include "Conversion/Integers.h"
#include "Support/Symbols.h"
#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/Matchers.h"
#include "mlir/Transforms/WalkPatternRewriteDriver.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTPREVTOARITHPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

using Predicate = arith::CmpIPredicate;

namespace {

/// Builds the pieces of one division, which is defined for all operands.
class DivisionBuilder {
public:
  /// Checks the divisor, and replaces -1 with 1, for which `arith` is defined.
  template <typename DivisionOp>
  DivisionBuilder(DivisionOp op, OpBuilder &parent)
      : builder(op.getLoc(), parent), dividend(op.getLhs()),
        divisor(op.getRhs()), floors(op.getRounding() == Rounding::Floor) {
    APInt constant;
    if (matchPattern(divisor, m_ConstantInt(&constant)) && !constant.isZero() &&
        !constant.isAllOnes())
      return;
    CheckOp::create(builder, compare(Predicate::ne, divisor, 0),
                    kDivisionByZero);
    isMinusOne = compare(Predicate::eq, divisor, -1);
    divisor = arith::SelectOp::create(builder, isMinusOne, getInt(1), divisor);
  }

  Value createQuotient() {
    Value quotient = arith::DivSIOp::create(builder, dividend, divisor);
    if (floors) {
      Value remainder = arith::RemSIOp::create(builder, dividend, divisor);
      Value excess = arith::ExtUIOp::create(builder, builder.getI64Type(),
                                            wasRoundedUp(remainder));
      quotient = arith::SubIOp::create(builder, quotient, excess);
    }
    if (!isMinusOne)
      return quotient;
    Value negated = arith::SubIOp::create(builder, getInt(0), dividend);
    return arith::SelectOp::create(builder, isMinusOne, negated, quotient);
  }

  Value createRemainder() {
    Value remainder = arith::RemSIOp::create(builder, dividend, divisor);
    if (!floors)
      return remainder;
    Value adjusted = arith::AddIOp::create(builder, remainder, divisor);
    return arith::SelectOp::create(builder, wasRoundedUp(remainder), adjusted,
                                   remainder);
  }

private:
  /// Truncation rounds up if it leaves a remainder of the divisor's other sign.
  Value wasRoundedUp(Value remainder) {
    Value isInexact = compare(Predicate::ne, remainder, 0);
    Value signs = arith::XOrIOp::create(builder, remainder, divisor);
    return arith::AndIOp::create(builder, isInexact,
                                 compare(Predicate::slt, signs, 0));
  }

  Value getInt(int64_t value) {
    return arith::ConstantIntOp::create(builder, value, /*width=*/64);
  }
  Value compare(Predicate predicate, Value lhs, int64_t rhs) {
    return arith::CmpIOp::create(builder, predicate, lhs, getInt(rhs));
  }

  ImplicitLocOpBuilder builder;
  Value dividend;
  Value divisor;
  /// Null if the divisor is known not to be.
  Value isMinusOne;
  bool floors;
};

} // namespace

static LogicalResult convertDiv(DivOp op, PatternRewriter &rewriter) {
  rewriter.replaceOp(op, DivisionBuilder(op, rewriter).createQuotient());
  return success();
}

static LogicalResult convertRem(RemOp op, PatternRewriter &rewriter) {
  rewriter.replaceOp(op, DivisionBuilder(op, rewriter).createRemainder());
  return success();
}

static LogicalResult convertCast(CastOp op, PatternRewriter &rewriter) {
  if (!op.getInput().getType().isInteger() || !op.getType().isInteger())
    return rewriter.notifyMatchFailure(op, "casts a pointer");
  rewriter.replaceOp(
      op, resizeInteger(rewriter, op.getLoc(), op.getInput(), op.getType()));
  return success();
}

namespace {

struct ConvertPrevToArith
    : prev::impl::ConvertPrevToArithPassBase<ConvertPrevToArith> {
  LogicalResult initialize(MLIRContext *context) override {
    patterns = std::move(RewritePatternSet(context)
                             .add(convertCast)
                             .add(convertDiv)
                             .add(convertRem));
    return success();
  }

  void runOnOperation() override {
    walkAndApplyPatterns(getOperation(), patterns);
  }

  FrozenRewritePatternSet patterns;
};

} // namespace
