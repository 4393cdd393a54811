//===- LayOutBlocks.cpp - Order blocks, and guess branches ----------------===//
//
// Pettis and Hansen's method: join blocks into chains along the edges that save
// most, and then put the chains in a row.
//
//===----------------------------------------------------------------------===//

#include "Transforms/MMIX/BlockFrequencies.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/IRMapping.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "mlir/Transforms/RegionUtils.h"
#include "llvm/ADT/EquivalenceClasses.h"
#include "llvm/ADT/PostOrderIterator.h"

namespace prev::mmix {
#define GEN_PASS_DEF_LAYOUTBLOCKSPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

constexpr StringLiteral kLaidOutMark = "laid_out";

/// Returns the jump that is all there is to `block`, if the block can be
/// skipped: its arguments, if it has any, go nowhere else.
static JmpOp getForwardingJump(Block *block) {
  auto jump = dyn_cast<JmpOp>(block->front());
  if (!jump || jump.getDest() == block ||
      llvm::any_of(block->getArguments(), [&](Value value) {
        return value.isUsedOutsideOfBlock(block);
      }))
    return nullptr;
  return jump;
}

/// Most blocks that were made for the moves on an edge have stayed empty.
static void skipEmptyBlocks(Region &body) {
  for (Block *block : llvm::to_vector(llvm::post_order(&body))) {
    auto terminator = dyn_cast<BranchOpInterface>(block->getTerminator());
    for (auto [index, successor] : llvm::enumerate(block->getSuccessors())) {
      JmpOp jump = getForwardingJump(successor);
      if (!jump || !terminator)
        continue;
      SuccessorOperands operands = terminator.getSuccessorOperands(index);
      IRMapping arguments;
      arguments.map(successor->getArguments(), operands.getForwardedOperands());
      operands.getMutableForwardedOperands().assign(
          llvm::map_to_vector(jump.getDestOperands(), [&](Value value) {
            return arguments.lookupOrDefault(value);
          }));
      terminator->setSuccessor(jump.getDest(), index);
    }
  }
  IRRewriter rewriter(body.getContext());
  std::ignore = eraseUnreachableBlocks(rewriter, body);
}

namespace {

struct Edge {
  Block *from;
  Block *to;
  /// The oops that are saved if `to` directly follows `from`.
  double saving;
};

} // namespace

static SmallVector<Edge> listEdges(Region &body,
                                   const BlockFrequencies &frequencies) {
  SmallVector<Edge> edges;
  for (Block *block : llvm::ReversePostOrderTraversal<Region *>(&body)) {
    if (isa<JumpTableOp>(block->getTerminator()))
      continue;
    for (auto [index, successor] : llvm::enumerate(block->getSuccessors())) {
      // If neither successor of a branch follows it, the rarer takes the `JMP`.
      double share = frequencies.getShare(block, index);
      if (block->getNumSuccessors() == 2)
        share = std::min(share, 1 - share);
      edges.push_back({block, successor, frequencies[block] * share});
    }
  }
  return edges;
}

static void orderBlocks(Region &body, const BlockFrequencies &frequencies) {
  SmallVector<Edge> edges = listEdges(body, frequencies);
  auto order = llvm::to_vector(llvm::make_pointer_range(edges));
  // Of two ways out of a branch, prefer the one that no other block can use.
  auto getRank = [](const Edge *edge) {
    return std::tuple(-edge->saving, !edge->to->getSinglePredecessor(), edge);
  };
  llvm::sort(order, [&](auto *a, auto *b) { return getRank(a) < getRank(b); });

  DenseMap<Block *, Block *> next;
  DenseSet<Block *> hasPrevious;
  llvm::EquivalenceClasses<Block *> chains;
  for (const Edge *edge : order) {
    if (next.contains(edge->from) || hasPrevious.contains(edge->to) ||
        chains.isEquivalent(edge->from, edge->to))
      continue;
    next[edge->from] = edge->to;
    hasPrevious.insert(edge->to);
    chains.unionSets(edge->from, edge->to);
  }

  for (Block *head : llvm::ReversePostOrderTraversal<Region *>(&body))
    if (!hasPrevious.contains(head))
      for (Block *block = head; block; block = next.lookup(block))
        block->moveBefore(&body, body.end());
}

/// Lets the branch fall through to the next block, or else take the more
/// frequent way itself.
static void orient(BranchOp branch, double takenShare) {
  Block *next = branch->getBlock()->getNextNode();
  auto chance = static_cast<uint8_t>(std::lround(100 * takenShare));
  if (branch.getOther() == next || (branch.getTaken() != next && chance >= 50))
    return branch.setChance(chance);

  OpBuilder builder(branch);
  BranchOp::create(builder, branch.getLoc(), negate(branch.getCondition()),
                   branch.getValue(), branch.getOtherOperands(),
                   branch.getTakenOperands(), 100 - chance, /*far=*/false,
                   branch.getOther(), branch.getTaken());
  branch.erase();
}

namespace {

struct LayOutBlocks : prev::mmix::impl::LayOutBlocksPassBase<LayOutBlocks> {
  void runOnOperation() override {
    FuncOp function = getOperation();
    // The guesses of a first run would lead a second to another order.
    if (function->hasAttr(kLaidOutMark))
      return markAllAnalysesPreserved();
    if (function.getAllocated())
      function->setAttr(kLaidOutMark, UnitAttr::get(&getContext()));
    skipEmptyBlocks(function.getBody());
    BlockFrequencies frequencies(function);
    orderBlocks(function.getBody(), frequencies);
    for (BranchOp branch : llvm::to_vector(function.getOps<BranchOp>()))
      orient(branch, frequencies.getShare(branch->getBlock(), 0));
  }
};

} // namespace
