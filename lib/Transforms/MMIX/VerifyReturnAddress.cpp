//===- VerifyReturnAddress.cpp - Check that rJ survives calls -------------===//

#include "Transforms/MMIX/VerifyReturnAddress.h"

#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/PostOrderIterator.h"

using namespace mlir;
using namespace prev::mmix;

namespace {

/// Starts from the best case, and goes round until it finds no more losses.
class ReturnAddressTracker {
public:
  LogicalResult check(FuncOp function);

private:
  void lose(Value value) { hasChanged |= others.insert(value).second; }
  /// Returns the op that has overwritten rJ by the block's end, or null.
  Operation *visit(Block &block);

  /// The values that are not the return address, and do not come from it.
  DenseSet<Value> others;
  /// For the start of a block, an op that may have overwritten rJ.
  DenseMap<Block *, Operation *> culprits;
  bool hasChanged = true;
};

} // namespace

Operation *ReturnAddressTracker::visit(Block &block) {
  auto isOther = [&](Value value) { return others.contains(value); };
  Operation *culprit = culprits.lookup(&block);
  for (Operation &op : block) {
    auto put = dyn_cast<PutOp>(op);
    if (put && put.getSpecial() == SpecialRegister::ReturnJump)
      culprit = isOther(put.getZ()) ? &op : nullptr;
    if (isa<CallOp>(op))
      culprit = &op;

    // Code that is written by hand may keep the address in memory.
    auto get = dyn_cast<GetOp>(op);
    if (get ? culprit || get.getSpecial() != SpecialRegister::ReturnJump
            : isa<CallOp>(op) ||
                  (!isa<LdoOp>(op) && llvm::all_of(op.getOperands(), isOther)))
      for (Value result : op.getResults())
        lose(result);
  }

  auto branch = dyn_cast<BranchOpInterface>(block.getTerminator());
  for (auto [index, successor] : llvm::enumerate(block.getSuccessors())) {
    if (culprit)
      hasChanged |= culprits.try_emplace(successor, culprit).second;
    for (BlockArgument argument : successor->getArguments())
      if (isOther(branch.getSuccessorOperands(index)[argument.getArgNumber()]))
        lose(argument);
  }
  return culprit;
}

LogicalResult ReturnAddressTracker::check(FuncOp function) {
  others.insert_range(function.getArguments());
  llvm::ReversePostOrderTraversal<Block *> order(&function.front());
  while (std::exchange(hasChanged, false)) {
    for (Block *block : order) {
      Operation *culprit = visit(*block);
      if (!culprit || !isa<PopOp, TailCallOp>(block->getTerminator()))
        continue;
      InFlightDiagnostic error = block->getTerminator()->emitOpError(
          "needs the return address in rJ, but it may be lost");
      error.attachNote(culprit->getLoc())
          << (isa<CallOp>(culprit)
                  ? "this call overwrites rJ; 'mmix-save-return-address' saves "
                    "and restores it, before allocation"
                  : "this puts another value in rJ");
      return error;
    }
  }
  return success();
}

LogicalResult prev::mmix::verifyReturnAddress(FuncOp function) {
  if (function.getOps<CallOp>().empty() && function.getOps<PutOp>().empty())
    return success();
  return ReturnAddressTracker().check(function);
}
