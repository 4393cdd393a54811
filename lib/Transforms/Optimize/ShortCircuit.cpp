//===- ShortCircuit.cpp - Skip a costly right side of and and or ----------===//

#include "prev/Analysis/ModRef.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_SHORTCIRCUITPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-short-circuit"
ALWAYS_ENABLED_STATISTIC(numSkipped, "Right sides made conditional");

/// In simple ops. Below this, a wrong guess of the branch would cost more.
constexpr unsigned kMinCost = 8;
constexpr unsigned kMaxDistance = 64;

static unsigned getCost(Operation *op) {
  if (CallGraphAnalysis::isCall(op) ||
      isa<DivOp, RemOp, arith::DivUIOp, arith::RemUIOp>(op))
    return kMinCost;
  if (PointsToAnalysis::getAccessedAddress(op) || isa<arith::MulIOp>(op))
    return 2;
  return isa<arith::AddIOp, arith::SubIOp, arith::CmpIOp>(op) ? 1 : 0;
}

/// Only then may the left side decide a branch too, since it could be poison.
static bool decidesBranch(Operation *logic) {
  for (unsigned steps = 0; steps < kMaxDistance && logic->hasOneUse();
       ++steps) {
    OpOperand &use = *logic->use_begin();
    if (use.getOwner()->getBlock() != logic->getBlock())
      return false;
    logic = use.getOwner();
    if (!isa<arith::AndIOp, arith::OrIOp, arith::XOrIOp>(logic))
      return isa<scf::IfOp, scf::ConditionOp>(logic) &&
             use.getOperandNumber() == 0;
  }
  return false;
}

/// Returns the ops, last first, that serve only the right side of `logic`, and
/// could as well run just before it or not at all.
static llvm::SetVector<Operation *>
findRightSide(Operation *logic, const ModRefAnalysis &modRef) {
  llvm::SetVector<Operation *> side;
  Operation *op = logic->getPrevNode();
  for (unsigned distance = 0;
       op && op->getNumRegions() == 0 && distance < kMaxDistance;
       op = op->getPrevNode(), ++distance) {
    Effects effects = modRef.getEffects(op);
    if (effects.isUnbounded || !effects.writes.empty())
      break;
    bool servesSide =
        !op->use_empty() && llvm::all_of(op->getUses(), [&](OpOperand &use) {
          return &use == &logic->getOpOperand(1) ||
                 side.contains(use.getOwner());
        });
    if (servesSide && effects.onlyReads() && !isa<VarOp, memref::AllocaOp>(op))
      side.insert(op);
  }
  return side;
}

static void shortCircuit(Operation *logic, ArrayRef<Operation *> side) {
  bool isOr = isa<arith::OrIOp>(logic);
  ImplicitLocOpBuilder builder(logic->getLoc(), logic);
  Value decided = arith::ConstantIntOp::create(builder, isOr, /*width=*/1);
  auto choice =
      scf::IfOp::create(builder, builder.getI1Type(), logic->getOperand(0),
                        /*withElseRegion=*/true);
  builder.setInsertionPointToEnd(isOr ? choice.thenBlock()
                                      : choice.elseBlock());
  scf::YieldOp::create(builder, decided);
  builder.setInsertionPointToEnd(isOr ? choice.elseBlock()
                                      : choice.thenBlock());
  Operation *yield = scf::YieldOp::create(builder, logic->getOperand(1));
  for (Operation *op : llvm::reverse(side))
    op->moveBefore(yield);
  logic->replaceAllUsesWith(choice);
  logic->erase();
}

namespace {

struct ShortCircuit : prev::impl::ShortCircuitPassBase<ShortCircuit> {
  void runOnOperation() override {
    auto &modRef = getAnalysis<ModRefAnalysis>();
    getOperation()->walk([&](Operation *logic) {
      if (!isa<arith::AndIOp, arith::OrIOp>(logic) ||
          !logic->getResult(0).getType().isInteger(1) || !decidesBranch(logic))
        return;
      llvm::SetVector<Operation *> side = findRightSide(logic, modRef);
      if (llvm::sum_of(llvm::map_range(side, getCost), 0U) < kMinCost)
        return;
      shortCircuit(logic, side.getArrayRef());
      ++numSkipped;
    });
  }
};

} // namespace
