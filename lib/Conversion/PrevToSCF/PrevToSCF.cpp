//===- PrevToSCF.cpp - Convert statements to scf --------------------------===//

#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Transforms/WalkPatternRewriteDriver.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTPREVTOSCFPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// Moves a region to an scf op, and gives it the terminator that it needs
/// there.
static void moveRegion(Region &from, Region &to, PatternRewriter &rewriter) {
  if (from.empty())
    return;
  Operation *terminator = from.front().getTerminator();
  rewriter.inlineRegionBefore(from, to, to.end());
  rewriter.setInsertionPoint(terminator);
  if (auto condition = dyn_cast<ConditionOp>(terminator))
    scf::ConditionOp::create(rewriter, condition.getLoc(),
                             condition.getCondition(), ValueRange());
  else
    scf::YieldOp::create(rewriter, terminator->getLoc());
  rewriter.eraseOp(terminator);
}

static LogicalResult convertIf(IfOp op, PatternRewriter &rewriter) {
  auto converted =
      scf::IfOp::create(rewriter, op.getLoc(), TypeRange(), op.getCondition(),
                        /*addThenBlock=*/false, /*addElseBlock=*/false);
  for (auto [from, to] :
       llvm::zip_equal(op->getRegions(), converted->getRegions()))
    moveRegion(from, to, rewriter);
  rewriter.eraseOp(op);
  return success();
}

static LogicalResult convertWhile(WhileOp op, PatternRewriter &rewriter) {
  auto converted =
      scf::WhileOp::create(rewriter, op.getLoc(), TypeRange(), ValueRange());
  moveRegion(op.getConditionRegion(), converted.getBefore(), rewriter);
  moveRegion(op.getBodyRegion(), converted.getAfter(), rewriter);
  rewriter.setInsertionPointToStart(converted.getAfterBody());
  MayDivergeOp::create(rewriter, op.getLoc());
  rewriter.eraseOp(op);
  return success();
}

namespace {

struct ConvertPrevToSCF
    : prev::impl::ConvertPrevToSCFPassBase<ConvertPrevToSCF> {
  LogicalResult initialize(MLIRContext *context) override {
    patterns =
        std::move(RewritePatternSet(context).add(convertIf).add(convertWhile));
    return success();
  }

  void runOnOperation() override {
    auto refuse = [](LeaveOp op) -> WalkResult {
      return LogicalResult(
          op.emitOpError("has no place in scf; run --prev-lower-exits first"));
    };
    if (getOperation()->walk(refuse).wasInterrupted())
      return signalPassFailure();
    walkAndApplyPatterns(getOperation(), patterns);
  }

  FrozenRewritePatternSet patterns;
};

} // namespace
