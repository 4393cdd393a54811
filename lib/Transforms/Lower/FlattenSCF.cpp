//===- FlattenSCF.cpp - Turn scf into branches, in linear time ------------===//

#include "Upstream/Upstream.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/ControlFlow/IR/ControlFlow.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Iterators.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Rewrite/PatternApplicator.h"

namespace prev {
#define GEN_PASS_DEF_FLATTENSCFPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// Returns the ops to lower: each before those in it, and the last first.
static SmallVector<Operation *> findOps(Operation *root) {
  SmallVector<Operation *> ops;
  root->walk<WalkOrder::PreOrder, ReverseIterator>([&](Operation *op) {
    if (op == root || isa<FunctionOpInterface>(op))
      return WalkResult::advance();
    if (!isa<scf::ExecuteRegionOp, scf::ForOp, scf::IfOp, scf::IndexSwitchOp,
             scf::WhileOp>(op) ||
        isa<ModuleOp>(op->getParentOp()))
      return WalkResult::skip();
    ops.push_back(op);
    return WalkResult::advance();
  });
  return ops;
}

namespace {

struct FlattenSCF : prev::impl::FlattenSCFPassBase<FlattenSCF> {
  LogicalResult initialize(MLIRContext *context) override {
    RewritePatternSet lowerings(context);
    upstream::populateSCFLowerings(lowerings);
    patterns = std::move(lowerings);
    return success();
  }

  void runOnOperation() override {
    PatternApplicator applicator(patterns);
    applicator.applyDefaultCostModel();
    PatternRewriter rewriter(&getContext());
    for (Operation *op : findOps(getOperation())) {
      if (failed(applicator.matchAndRewrite(op, rewriter))) {
        op->emitOpError("cannot be turned into branches");
        return signalPassFailure();
      }
    }
  }

  FrozenRewritePatternSet patterns;
};

} // namespace
