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

/// A pattern fuses the locations of all that it matches. Along a chain such as
/// `x + 1 + 1 …` they would pile up, in quadratic time and memory.
struct LocationTrimmer : RewriterBase::Listener {
  void notifyOperationInserted(Operation *op, OpBuilder::InsertPoint) override {
    constexpr size_t kMaxLocations = 8;
    auto fused = dyn_cast<FusedLoc>(op->getLoc());
    if (fused && fused.getLocations().size() > kMaxLocations)
      op->setLoc(FusedLoc::get(fused.getLocations().front(),
                               fused.getMetadata(), op->getContext()));
  }
};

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
    LocationTrimmer trimmer;
    // IR that has not settled is still right.
    (void)applyPatternsGreedily(
        getOperation(), patterns,
        GreedyRewriteConfig()
            .setListener(&trimmer)
            .setUseTopDownTraversal()
            .setRegionSimplificationLevel(GreedySimplifyRegionLevel::Normal));
  }

  FrozenRewritePatternSet patterns;
};

} // namespace

std::unique_ptr<Pass> prev::createBoundedCanonicalizer() {
  return std::make_unique<Canonicalizer>();
}
