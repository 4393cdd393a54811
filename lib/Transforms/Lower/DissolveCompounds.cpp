//===- DissolveCompounds.cpp - Replace compounds with their contents ------===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/IR/PatternMatch.h"

namespace prev {
#define GEN_PASS_DEF_DISSOLVECOMPOUNDSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

namespace {

struct DissolveCompounds
    : prev::impl::DissolveCompoundsPassBase<DissolveCompounds> {
  void runOnOperation() override {
    IRRewriter rewriter(&getContext());
    getOperation()->walk([&](CompoundOp compound) {
      Block *body = compound.getBody();
      if (!body->getOps<FuncOp>().empty())
        return;
      Operation *yield = body->getTerminator();
      rewriter.inlineBlockBefore(body, compound);
      rewriter.replaceOp(compound, yield->getOperands());
      rewriter.eraseOp(yield);
    });
  }
};

} // namespace
