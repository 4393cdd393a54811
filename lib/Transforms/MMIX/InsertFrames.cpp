//===- InsertFrames.cpp - Move the stack pointer at entry and exit --------===//

#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/Builders.h"

namespace prev::mmix {
#define GEN_PASS_DEF_INSERTFRAMESPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

static bool takesFrame(FuncOp function) {
  return isa<MoveStackOp>(function.front().front()) ||
         llvm::any_of(function.getOps<MoveStackOp>(), [&](MoveStackOp move) {
           return static_cast<uint64_t>(move.getAmount()) ==
                  -function.getFrameSize();
         });
}

namespace {

struct InsertFrames : prev::mmix::impl::InsertFramesPassBase<InsertFrames> {
  void runOnOperation() override {
    FuncOp function = getOperation();
    auto size = static_cast<int64_t>(function.getFrameSize());
    if (size == 0 || takesFrame(function))
      return;
    if (!function.getAllocated()) {
      function.emitOpError("has a frame that is not final before allocation; "
                           "no allocator has run on it");
      return signalPassFailure();
    }

    auto builder = OpBuilder::atBlockBegin(&function.front());
    MoveStackOp::create(builder, function.getLoc(), -size);
    for (Block &block : function.getBody()) {
      Operation *exit = block.getTerminator();
      builder.setInsertionPoint(exit);
      if (isa<PopOp, TailCallOp>(exit))
        MoveStackOp::create(builder, exit->getLoc(), size);
    }
  }
};

} // namespace
