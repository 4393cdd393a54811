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

/// Lets later ops have a value that is made inside a guard, by way of memory.
static void passOn(Value value, ArrayRef<OpOperand *> laterUses,
                   Operation *guardStart) {
  ImplicitLocOpBuilder builder(UnknownLoc::get(value.getContext()), guardStart);
  Value slot = VarOp::create(builder, "", value.getType());
  builder.setInsertionPointAfterValue(value);
  StoreOp::create(builder, value, slot);
  for (OpOperand *use : laterUses) {
    builder.setInsertionPoint(use->getOwner());
    use->set(LoadOp::create(builder, slot));
  }
}

/// Readies the ops after `exit` and before `end` to stand in a region of their
/// own. Returns the first of them, and whether later ops can do without them.
static std::pair<Operation *, bool> separate(Operation *exit, Operation *end) {
  Block *block = exit->getBlock();
  Operation *begin = exit->getNextNode();
  if (end == block->getTerminator())
    return {begin, true};

  // A variable must live as long as it did.
  llvm::SetVector<Operation *> inside;
  for (Operation &op : llvm::make_early_inc_range(
           llvm::make_range(begin->getIterator(), end->getIterator()))) {
    if (!isa<VarOp>(op) && !op.hasTrait<OpTrait::ConstantLike>())
      inside.insert(&op);
    else if (!inside.empty())
      op.moveBefore(inside.front());
  }
  if (inside.empty())
    return {end, true};

  SmallVector<std::pair<Value, SmallVector<OpOperand *>>> needed;
  for (Operation *op : inside) {
    for (Value result : op->getResults()) {
      auto uses = llvm::filter_to_vector(
          llvm::make_pointer_range(result.getUses()), [&](OpOperand *use) {
            return !inside.contains(
                block->findAncestorOpInBlock(*use->getOwner()));
          });
      if (!uses.empty() && !isScalarType(result.getType()))
        return {inside.front(), false};
      if (!uses.empty())
        needed.emplace_back(result, std::move(uses));
    }
  }
  for (auto &[value, uses] : needed)
    passOn(value, uses, inside.front());
  return {inside.front(), true};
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
    auto [begin, standsAlone] = separate(exit, end);
    guard(begin, standsAlone ? end : terminator, flag);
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

  // A `longjmp` may lead back into the block.
  rewriter.setInsertionPointAfter(block);
  StoreOp::create(rewriter, flag.getLoc(),
                  createZero(rewriter, flag.getLoc(), rewriter.getI1Type()),
                  flag);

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
