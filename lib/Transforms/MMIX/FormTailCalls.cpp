//===- FormTailCalls.cpp - Turn a call that ends a function into a jump ---===//

#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/IRMapping.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "mlir/Transforms/RegionUtils.h"
#include "llvm/ADT/PostOrderIterator.h"

namespace prev::mmix {
#define GEN_PASS_DEF_FORMTAILCALLSPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

/// Replaces a jump to a block that only returns with that return.
static void copyReturn(JmpOp jump) {
  Block *dest = jump.getDest();
  if (!isa<PopOp>(dest->front()))
    return;
  IRMapping arguments;
  arguments.map(dest->getArguments(), jump.getDestOperands());
  OpBuilder(jump).clone(dest->front(), arguments);
  jump.erase();
}

static void formTailCall(PopOp pop) {
  auto call = dyn_cast_if_present<CallOp>(pop->getPrevNode());
  if (!call || !call.getCallee() || (pop.getValue() && pop.getValue() != call))
    return;
  OpBuilder builder(pop);
  TailCallOp::create(builder, call.getLoc(), call.getCalleeAttr(),
                     call.getArguments());
  pop.erase();
  call.erase();
}

namespace {

struct FormTailCalls : prev::mmix::impl::FormTailCallsPassBase<FormTailCalls> {
  void runOnOperation() override {
    FuncOp function = getOperation();
    if (function.getAllocated())
      return;
    // A block that has been given a return may now be worth copying itself.
    for (Block *block : llvm::to_vector(llvm::post_order(&function.getBody())))
      if (auto jump = dyn_cast<JmpOp>(block->getTerminator()))
        copyReturn(jump);
    IRRewriter rewriter(function);
    std::ignore = eraseUnreachableBlocks(rewriter, function.getBody());

    if (function.getFrameSize() == 0)
      llvm::for_each(llvm::to_vector(function.getOps<PopOp>()), formTailCall);
  }
};

} // namespace
