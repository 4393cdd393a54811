//===- LowerExits.cpp - Turn early exits into structured control flow -----===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/PatternMatch.h"
#include "llvm/ADT/MapVector.h"

namespace prev {
#define GEN_PASS_DEF_LOWEREXITSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static Value loadNegated(ImplicitLocOpBuilder &builder, Value flag) {
  Value isSet = LoadOp::create(builder, flag);
  return arith::XOrIOp::create(
      builder, isSet, arith::ConstantIntOp::create(builder, 1, /*width=*/1));
}

/// Lets the ops from `begin` to before `end` run only while `flag` is clear.
/// The test belongs to no line, or a debugger would stop at one that is
/// skipped.
static void guard(Operation *begin, Operation *end, Value flag) {
  if (begin == end)
    return;
  ImplicitLocOpBuilder builder(flag.getLoc(), begin);
  auto guarded = IfOp::create(builder, loadNegated(builder, flag));
  Block *body = builder.createBlock(&guarded.getThenRegion());
  body->getOperations().splice(body->end(), begin->getBlock()->getOperations(),
                               begin->getIterator(), end->getIterator());
  YieldOp::create(builder);
}

/// Returns true if the ops from `begin` to before `end` give a value that later
/// ops of their block use.
static bool isNeededLater(Operation *begin, Operation *end) {
  DenseSet<Operation *> inside;
  for (Operation *op = begin; op != end; op = op->getNextNode())
    inside.insert(op);
  return llvm::any_of(inside, [&](Operation *op) {
    return llvm::any_of(op->getUsers(), [&](Operation *user) {
      return !inside.contains(op->getBlock()->findAncestorOpInBlock(*user));
    });
  });
}

/// Guards what follows each op that may leave. The guards stand side by side
/// where they can, so that many exits in a row do not make a deep nest.
static void guardBlock(Block *block, const DenseSet<Operation *> &leaving,
                       Value flag) {
  Operation *terminator = block->getTerminator();
  auto exits = llvm::filter_to_vector(
      llvm::make_pointer_range(*block),
      [&](Operation *op) { return leaving.contains(op); });
  Operation *end = terminator;
  for (Operation *exit : llvm::reverse(exits)) {
    Operation *begin = exit->getNextNode();
    guard(begin, isNeededLater(begin, end) ? terminator : end, flag);
    end = exit->getNextNode();
  }
}

/// Makes a loop end, without testing its condition again, once `flag` is set.
static void guardCondition(WhileOp loop, Value flag) {
  Block &block = loop.getConditionRegion().front();
  auto condition = cast<ConditionOp>(block.getTerminator());
  auto builder = ImplicitLocOpBuilder::atBlockBegin(flag.getLoc(), &block);
  auto goesOn = VarOp::create(builder, "goes_on", builder.getI1Type());
  builder.setInsertionPoint(condition);
  StoreOp::create(builder, condition.getCondition(), goesOn);
  auto outcome = LoadOp::create(builder, goesOn);
  condition.getConditionMutable().assign(outcome);
  guard(goesOn->getNextNode(), outcome, flag);
}

static void lowerBlock(BlockOp block, ArrayRef<LeaveOp> exits) {
  IRRewriter rewriter(block);
  Value flag = VarOp::create(rewriter, rewriter.getUnknownLoc(), "left",
                             rewriter.getI1Type());

  // The ops that may leave, and the blocks that they are in.
  DenseSet<Operation *> leaving;
  llvm::SetVector<Block *> blocks;
  SmallVector<WhileOp> loops;
  for (LeaveOp exit : exits) {
    ImplicitLocOpBuilder builder(exit.getLoc(), exit);
    Operation *op = StoreOp::create(
        builder, arith::ConstantIntOp::create(builder, 1, /*width=*/1), flag);
    exit.erase();
    for (; op != block && leaving.insert(op).second; op = op->getParentOp()) {
      blocks.insert(op->getBlock());
      if (auto loop = dyn_cast<WhileOp>(op))
        loops.push_back(loop);
    }
  }
  for (Block *inner : blocks)
    guardBlock(inner, leaving, flag);
  for (WhileOp loop : loops)
    guardCondition(loop, flag);

  rewriter.eraseOp(block.getBody()->getTerminator());
  rewriter.inlineBlockBefore(block.getBody(), block);
  rewriter.eraseOp(block);
}

namespace {

struct LowerExits : prev::impl::LowerExitsPassBase<LowerExits> {
  void runOnOperation() override {
    llvm::MapVector<BlockOp, SmallVector<LeaveOp>> exits;
    WalkResult result = getOperation()->walk([&](Operation *op) -> WalkResult {
      if (auto block = dyn_cast<BlockOp>(op))
        exits.try_emplace(block);
      else if (auto exit = dyn_cast<LeaveOp>(op))
        exits[exit.getTarget()].push_back(exit);
      // A guard would take a function out of its compound.
      else if (isa<FuncOp>(op) && op->getParentOfType<BlockOp>())
        return LogicalResult(op->emitOpError(
            "is inside a block; run --prev-lift-functions first"));
      // Nor would it stop a fall into the next arm.
      else if (isa<SwitchOp>(op) && op->getParentOfType<BlockOp>())
        return LogicalResult(op->emitOpError(
            "is inside a block; run --prev-lower-switches first"));
      return success();
    });
    if (result.wasInterrupted())
      return signalPassFailure();
    for (auto &[block, blockExits] : exits)
      lowerBlock(block, blockExits);
  }
};

} // namespace
