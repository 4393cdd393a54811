//===- SaveReturnAddress.cpp - Keep rJ across calls -----------------------===//

#include "Analysis/Cycles.h"
#include "Transforms/MMIX/Edges.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/Builders.h"
#include "mlir/IR/Dominance.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/DepthFirstIterator.h"

namespace prev::mmix {
#define GEN_PASS_DEF_SAVERETURNADDRESSPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

/// Returns the last block that comes before every call, and runs only once.
static Block *findSavingBlock(FuncOp function, ArrayRef<Block *> calling,
                              DominanceInfo &dominance) {
  Block *saving = calling.front();
  for (Block *block : calling)
    saving = dominance.findNearestCommonDominator(saving, block);
  DenseSet<Block *> repeated = prev::findBlocksInCycles(function.getBody());
  while (repeated.contains(saving))
    saving = dominance.getNode(saving)->getIDom()->getBlock();
  return saving;
}

/// Returns the places where control, having passed a call, leaves the function
/// or the blocks that `saving` dominates. It cannot come back to them.
static SmallVector<Operation *>
findExits(ArrayRef<Block *> calling, Block *saving, DominanceInfo &dominance) {
  SmallVector<Operation *> exits;
  SmallVector<std::pair<Operation *, unsigned>> edges;
  llvm::SetVector<Block *> afterCall(llvm::from_range, calling);
  for (size_t i = 0; i < afterCall.size(); ++i) {
    Operation *terminator = afterCall[i]->getTerminator();
    if (isa<PopOp, TailCallOp>(terminator))
      exits.push_back(terminator);
    for (auto [index, successor] :
         llvm::enumerate(terminator->getSuccessors())) {
      if (dominance.dominates(saving, successor))
        afterCall.insert(successor);
      else
        edges.emplace_back(terminator, index);
    }
  }
  for (auto [terminator, index] : edges)
    exits.push_back(isolateEdge(terminator, index));
  return exits;
}

namespace {

struct SaveReturnAddress
    : prev::mmix::impl::SaveReturnAddressPassBase<SaveReturnAddress> {
  void runOnOperation() override;
};

} // namespace

void SaveReturnAddress::runOnOperation() {
  FuncOp function = getOperation();
  if (function.getAllocated())
    return;

  // A call that never returns, as on an error path, needs nothing.
  SmallVector<Block *> calling;
  for (Block *block : llvm::depth_first(&function.getBody()))
    if (!block->getOps<CallOp>().empty() &&
        !isa<UnreachableOp>(block->getTerminator()))
      calling.push_back(block);
  if (calling.empty())
    return;

  DominanceInfo dominance(function);
  Block *saving = findSavingBlock(function, calling, dominance);
  SmallVector<Operation *> exits = findExits(calling, saving, dominance);
  if (exits.empty())
    return;

  auto builder = OpBuilder::atBlockBegin(saving);
  Value address = GetOp::create(builder, saving->front().getLoc(),
                                RegisterType::getVirtual(&getContext()),
                                SpecialRegister::ReturnJump);
  for (Operation *exit : exits) {
    builder.setInsertionPoint(exit);
    PutOp::create(builder, exit->getLoc(), SpecialRegister::ReturnJump,
                  address);
  }
}
