//===- BoundedCSE.cpp - Upstream's CSE, where it is quick -----------------===//

#include "prev/Transforms/Passes.h"

#include "mlir/IR/Dominance.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"
#include "mlir/Transforms/CSE.h"

namespace prev {
#define GEN_PASS_DEF_BOUNDEDCSEPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

constexpr unsigned kMaxLoadsInBlock = 1000;

static WalkResult countLoads(Block *block) {
  auto count = llvm::count_if(*block, [](Operation &op) {
    return hasSingleEffect<MemoryEffects::Read>(&op);
  });
  return success(count <= kMaxLoadsInBlock);
}

namespace {

struct BoundedCSE : prev::impl::BoundedCSEPassBase<BoundedCSE> {
  void runOnOperation() override {
    if (getOperation()->walk(countLoads).wasInterrupted())
      return markAllAnalysesPreserved();
    IRRewriter rewriter(&getContext());
    eliminateCommonSubExpressions(rewriter, getAnalysis<DominanceInfo>(),
                                  getOperation());
  }
};

} // namespace
