//===- Canonicalizer.cpp - Canonicalization that we have reviewed ---------===//
//
// Upstream's pass applies whatever patterns its release has. This one applies
// those in Patterns.cpp, and avoids two quadratic cases.
//
//===----------------------------------------------------------------------===//

#include "Upstream/LLVM/LLVMLimits.h"
#include "Upstream/StandInPass.h"
#include "Upstream/Upstream.h"

#include "mlir/Interfaces/LoopLikeInterface.h"
#include "mlir/Transforms/GreedyPatternRewriteDriver.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/ADT/Statistic.h"

using namespace mlir;
using namespace prev::upstream;
namespace cl = llvm::cl;

#define DEBUG_TYPE "canonicalize"
ALWAYS_ENABLED_STATISTIC(numUnreviewed, "Patterns left out as not reviewed");

/// Each rewrite makes the driver retry all the ops around it.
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

class Canonicalizer
    : public StandInPass<Canonicalizer, createCanonicalizerPass> {
public:
  Canonicalizer() = default;
  Canonicalizer(const Canonicalizer &other)
      : StandInPass(other), patterns(other.patterns) {}

private:
  void getDependentDialects(DialectRegistry &registry) const override {
    registerMendedOps(registry);
  }
  LogicalResult initialize(MLIRContext *context) override;
  void runOnOperation() override;

  using Level = GreedySimplifyRegionLevel;
  Option<bool> topDown{*this, "top-down", cl::init(true),
                       cl::desc("Visit ops from the first to the last")};
  Option<Level> regionLevel{
      *this, "region-simplify", cl::init(Level::Normal),
      cl::desc("How far to simplify control flow"),
      cl::values(clEnumValN(Level::Disabled, "disabled", "Not at all"),
                 clEnumValN(Level::Normal, "normal", "Remove what is dead"),
                 clEnumValN(Level::Aggressive, "aggressive", "Merge blocks"))};
  Option<int64_t> maxIterations{*this, "max-iterations", cl::init(10),
                                cl::desc("The most rounds")};
  Option<int64_t> maxRewrites{*this, "max-num-rewrites", cl::init(-1),
                              cl::desc("The most rewrites in a round")};
  Option<bool> mustSettle{*this, "test-convergence", cl::init(false),
                          cl::desc("Fail if the IR does not settle")};
  ListOption<std::string> disabled{*this, "disable-patterns",
                                   cl::desc("Leave these patterns out")};
  ListOption<std::string> enabled{*this, "enable-patterns",
                                  cl::desc("Use only these patterns")};
  FrozenRewritePatternSet patterns;
};

} // namespace

LogicalResult Canonicalizer::initialize(MLIRContext *context) {
  RewritePatternSet reviewed(context);
  if (unsigned count = populateReviewedPatterns(reviewed))
    numUnreviewed += count;
  patterns = FrozenRewritePatternSet(std::move(reviewed), disabled, enabled);
  return success();
}

void Canonicalizer::runOnOperation() {
  if (nestsTooDeep(getOperation()))
    return markAllAnalysesPreserved();
  getOperation()->walk([&](Operation *op) {
    if (op != getOperation())
      splitSubView(op);
  });
  LocationTrimmer trimmer;
  LogicalResult hasSettled =
      applyPatternsGreedily(getOperation(), patterns,
                            GreedyRewriteConfig()
                                .setListener(&trimmer)
                                .setUseTopDownTraversal(topDown)
                                .setRegionSimplificationLevel(regionLevel)
                                .setMaxIterations(maxIterations)
                                .setMaxNumRewrites(maxRewrites));
  // IR that has not settled is still right.
  if (mustSettle && failed(hasSettled))
    signalPassFailure();
}

std::unique_ptr<Pass> prev::upstream::createCanonicalizer() {
  return std::make_unique<Canonicalizer>();
}
