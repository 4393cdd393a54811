//===- BlockFrequencies.cpp - How often each block may run ----------------===//

#include "Transforms/MMIX/BlockFrequencies.h"
#include "Support/Symbols.h"

#include "mlir/Analysis/CFGLoopInfo.h"
#include "mlir/IR/Dominance.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/PostOrderIterator.h"

using namespace mlir;
using namespace prev::mmix;

constexpr double kIterations = 8;
constexpr double kRarely = 0.001;
/// Keeps the numbers finite in very deep nests.
constexpr double kMaxFrequency = 1e100;

static double estimateTaken(BranchOp branch, const CFGLoopInfo &loops,
                            const DenseSet<Block *> &doomed) {
  Block *taken = branch.getTaken();
  Block *other = branch.getOther();
  double chance = branch.getChance() / 100.0;
  if (doomed.contains(taken) != doomed.contains(other))
    return doomed.contains(taken) ? kRarely : 1 - kRarely;

  CFGLoop *loop = loops.getLoopFor(branch->getBlock());
  if (!loop || loop->contains(taken) == loop->contains(other))
    return chance;
  return loop->contains(taken) ? std::max(chance, 1 - 1 / kIterations)
                               : std::min(chance, 1 / kIterations);
}

BlockFrequencies::BlockFrequencies(FuncOp function) {
  Region &body = function.getBody();
  blocks[&body.front()] = 1;
  if (body.hasOneBlock())
    return;
  DominanceInfo dominance(function);
  CFGLoopInfo loops(dominance.getDomTree(&body));
  llvm::ReversePostOrderTraversal<Region *> order(&body);

  // These lead straight to the end of the program, as error paths do.
  DenseSet<Block *> doomed;
  for (Block *block : llvm::reverse(order))
    if (Operation *last = block->getTerminator();
        isa<UnreachableOp>(last) ||
        (isa<JmpOp>(last) && doomed.contains(last->getSuccessor(0))))
      doomed.insert(block);

  DenseSet<Block *> done;
  for (Block *block : order) {
    done.insert(block);
    if (loops.isLoopHeader(block))
      blocks[block] = std::min(blocks[block] * kIterations, kMaxFrequency);
    if (auto branch = dyn_cast<BranchOp>(block->getTerminator()))
      firstShares[block] = estimateTaken(branch, loops, doomed);

    for (auto [index, successor] : llvm::enumerate(block->getSuccessors())) {
      double flow = (*this)[block] * getShare(block, index);
      if (!done.contains(successor))
        blocks[successor] += flow;
    }
    // The flows above must suit loops of eight turns. A guess need not.
    if (auto branch = dyn_cast<BranchOp>(block->getTerminator());
        branch && function->hasAttr(prev::kTrainedMark))
      firstShares[block] = branch.getChance() / 100.0;
  }
}
