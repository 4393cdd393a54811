//===- VerifyFrame.cpp - Checks the moves of the stack pointer ------------===//

#include "Transforms/MMIX/VerifyFrame.h"

#include "llvm/ADT/MapVector.h"

using namespace mlir;
using namespace prev::mmix;

/// `depth` is how far the stack pointer is below where it was at the entry.
static LogicalResult checkDepth(Operation *op, int64_t depth,
                                int64_t frameSize) {
  bool isExit = isa<PopOp, TailCallOp>(op);
  int64_t wanted = isExit ? 0 : frameSize;
  bool mayBeDeeper =
      isa<CallOp>(op) || llvm::any_of(op->getOperandTypes(), [](Type type) {
        return getRegisterNumber(type) == kStackPointer;
      });
  bool isExact = isExit || isa<IncomingOp, ReloadOp, SpillOp>(op);
  if (isExact ? depth == wanted : !mayBeDeeper || depth >= wanted)
    return success();
  return op->emitOpError("needs the stack pointer ")
         << wanted << " bytes below its place at the entry, but it is " << depth
         << " below";
}

LogicalResult prev::mmix::verifyFrame(FuncOp function) {
  if (function.getFrameSize() == 0 || function.getOps<MoveStackOp>().empty())
    return success();
  llvm::MapVector<Block *, int64_t> depths;
  depths[&function.front()] = 0;
  for (size_t done = 0; done < depths.size(); ++done) {
    auto [block, depth] = depths.begin()[done];
    for (Operation &op : *block) {
      if (auto move = dyn_cast<MoveStackOp>(op))
        llvm::SubOverflow(depth, move.getAmount(), depth);
      if (failed(checkDepth(&op, depth, function.getFrameSize())))
        return failure();
    }
    for (Block *next : block->getSuccessors())
      if (depths.try_emplace(next, depth).first->second != depth)
        return block->getTerminator()->emitOpError(
            "leads to a block that is also reached with another stack pointer");
  }
  return success();
}
