// A pass of one pattern: `x % 8 == 0` becomes `x & 7 == 0`.

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Tools/Plugins/PassPlugin.h"
#include "mlir/Transforms/WalkPatternRewriteDriver.h"
#include "llvm/ADT/Statistic.h"

using namespace mlir;

#define DEBUG_TYPE "mask-remainders"
ALWAYS_ENABLED_STATISTIC(numMasked, "Remainders replaced");

/// A remainder has the sign of its dividend and a mask has none, so the two
/// agree only on whether they are zero.
static bool testsForZero(Operation *user) {
  auto test = dyn_cast<arith::CmpIOp>(user);
  return test && matchPattern(test.getRhs(), m_Zero()) &&
         (test.getPredicate() == arith::CmpIPredicate::eq ||
          test.getPredicate() == arith::CmpIPredicate::ne);
}

static LogicalResult maskRemainder(arith::RemSIOp op,
                                   PatternRewriter &rewriter) {
  APInt divisor;
  if (!matchPattern(op.getRhs(), m_ConstantInt(&divisor)) ||
      !divisor.isPowerOf2())
    return failure();
  if (!llvm::all_of(op->getUsers(), testsForZero))
    return failure();
  Value mask = arith::ConstantIntOp::create(rewriter, op.getLoc(), op.getType(),
                                            divisor - 1);
  rewriter.replaceOpWithNewOp<arith::AndIOp>(op, op.getLhs(), mask);
  ++numMasked;
  return success();
}

namespace {

struct MaskRemainders : PassWrapper<MaskRemainders, OperationPass<>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(MaskRemainders)

  StringRef getArgument() const override { return DEBUG_TYPE; }
  StringRef getDescription() const override {
    return "Test divisibility by a power of two with a mask";
  }
  void runOnOperation() override {
    RewritePatternSet patterns(&getContext());
    patterns.add(maskRemainder);
    walkAndApplyPatterns(getOperation(), std::move(patterns));
  }
};

} // namespace

extern "C" PassPluginLibraryInfo mlirGetPassPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "MaskRemainders", "1",
          [] { PassRegistration<MaskRemainders>(); }};
}
