//===- BoundedCanonicalizer.cpp - Canonicalization, where it is quick -----===//

#include "Transforms/BoundedCanonicalizer.h"
#include "Support/LLVMLimits.h"

#include "mlir/Interfaces/LoopLikeInterface.h"
#include "mlir/Transforms/GreedyPatternRewriteDriver.h"

using namespace mlir;

static bool nestsTooDeep(Operation *root) {
  unsigned depth = 0;
  auto count = [&](Operation *op, const WalkStage &stage) -> WalkResult {
    if (op->getNumRegions() > 0 && isa<LoopLikeOpInterface>(op))
      depth += stage.isBeforeAllRegions() - stage.isAfterAllRegions();
    return success(depth <= prev::kMaxLoopDepth);
  };
  return root->walk(count).wasInterrupted();
}

namespace {

struct Canonicalizer : PassWrapper<Canonicalizer, OperationPass<>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(Canonicalizer)

  StringRef getName() const override { return "Canonicalizer"; }
  StringRef getArgument() const override { return "canonicalize"; }

  LogicalResult initialize(MLIRContext *context) override {
    RewritePatternSet all(context);
    for (Dialect *dialect : context->getLoadedDialects())
      dialect->getCanonicalizationPatterns(all);
    for (RegisteredOperationName op : context->getRegisteredOperations())
      op.getCanonicalizationPatterns(all, context);
    patterns = std::move(all);
    return success();
  }

  void runOnOperation() override {
    if (nestsTooDeep(getOperation()))
      return markAllAnalysesPreserved();
    // IR that has not settled is still right.
    (void)applyPatternsGreedily(
        getOperation(), patterns,
        GreedyRewriteConfig()
            .setUseTopDownTraversal()
            .setRegionSimplificationLevel(GreedySimplifyRegionLevel::Normal));
  }

  FrozenRewritePatternSet patterns;
};

} // namespace

std::unique_ptr<Pass> prev::createBoundedCanonicalizer() {
  return std::make_unique<Canonicalizer>();
}
