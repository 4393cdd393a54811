//===- LowerSwitches.cpp - Turn switches into conditionals ----------------===//
//
// A *run* is a row of arms, each of which may fall into the next. The runs
// exclude one another, so they make a chain of `if` and `else`, of which LLVM
// makes a jump table again.
//
//===----------------------------------------------------------------------===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"

namespace prev {
#define GEN_PASS_DEF_LOWERSWITCHESPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static bool mayFallThrough(Region &arm) {
  Operation *last = arm.front().getTerminator()->getPrevNode();
  while (auto scope = dyn_cast_if_present<CompoundOp>(last))
    last = scope.getBody()->getTerminator()->getPrevNode();
  return !isa_and_present<LeaveOp, ThrowOp>(last);
}

static void inlineArm(Region &arm, OpBuilder &builder) {
  arm.front().getTerminator()->erase();
  builder.getBlock()->getOperations().splice(builder.getInsertionPoint(),
                                             arm.front().getOperations());
}

static void enterBranch(Region &branch, ImplicitLocOpBuilder &builder) {
  IfOp::ensureTerminator(branch, builder, builder.getLoc());
  builder.setInsertionPointToStart(&branch.front());
}

static void lowerSwitch(SwitchOp op) {
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  // The arms of the current run, each with the condition on which it runs.
  SmallVector<std::pair<Region *, Value>> run;
  auto inlineRun = [&](Region *last) {
    for (auto [arm, isEntered] : run)
      if (!llvm::hasSingleElement(arm->front()))
        IfOp::create(builder, isEntered).getThenRegion().takeBody(*arm);
    run.clear();
    if (last)
      inlineArm(*last, builder);
  };

  for (auto [label, arm] : llvm::zip_equal(op.getLabels(), op.getArms())) {
    Value isEntered = arith::CmpIOp::create(
        builder, arith::CmpIPredicate::eq, op.getValue(),
        arith::ConstantIntOp::create(builder, label, /*width=*/64));
    if (!run.empty())
      isEntered = arith::OrIOp::create(builder, run.back().second, isEntered);
    if (mayFallThrough(arm)) {
      run.emplace_back(&arm, isEntered);
      continue;
    }
    auto choice = IfOp::create(builder, isEntered);
    enterBranch(choice.getThenRegion(), builder);
    inlineRun(&arm);
    enterBranch(choice.getElseRegion(), builder);
  }
  inlineRun(op.getDefaultArm().empty() ? nullptr : &op.getDefaultArm());
  op.erase();
}

namespace {

struct LowerSwitches : prev::impl::LowerSwitchesPassBase<LowerSwitches> {
  void runOnOperation() override { getOperation()->walk(lowerSwitch); }
};

} // namespace
