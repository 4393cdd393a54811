//===- ExpandMemRefs.cpp - Expand what upstream cannot lower --------------===//

#include "Upstream/Upstream.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"

namespace prev {
#define GEN_PASS_DEF_EXPANDMEMREFSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// Upstream's `memref.dim` would take a new slot each time that it runs.
static SmallVector<Value> createSizes(ImplicitLocOpBuilder &builder,
                                      Value memref) {
  auto type = cast<MemRefType>(memref.getType());
  if (!type.hasStaticShape())
    return memref::ExtractStridedMetadataOp::create(builder, memref).getSizes();
  return llvm::map_to_vector(type.getShape(), [&](int64_t size) -> Value {
    return arith::ConstantIndexOp::create(builder, size);
  });
}

static void expandCopy(memref::CopyOp copy) {
  auto source = dyn_cast<MemRefType>(copy.getSource().getType());
  auto target = dyn_cast<MemRefType>(copy.getTarget().getType());
  if (!source || !target || !source.isStrided() ||
      (source.getLayout().isIdentity() && target.getLayout().isIdentity()))
    return;

  ImplicitLocOpBuilder builder(copy.getLoc(), copy);
  Value zero = arith::ConstantIndexOp::create(builder, 0);
  Value one = arith::ConstantIndexOp::create(builder, 1);
  SmallVector<Value> indices;
  for (Value size : createSizes(builder, copy.getSource())) {
    auto loop = scf::ForOp::create(builder, zero, size, one);
    builder.setInsertionPointToStart(loop.getBody());
    indices.push_back(loop.getInductionVar());
  }
  Value element = memref::LoadOp::create(builder, copy.getSource(), indices);
  memref::StoreOp::create(builder, element, copy.getTarget(), indices);
  copy.erase();
}

static void expandDim(memref::DimOp op) {
  auto type = dyn_cast<MemRefType>(op.getSource().getType());
  if (!type || type.getRank() == 0 || !type.isStrided())
    return;
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  SmallVector<Value> sizes = createSizes(builder, op.getSource());
  Value size = sizes.front();
  for (int64_t dimension : llvm::seq<int64_t>(1, type.getRank())) {
    Value number = arith::ConstantIndexOp::create(builder, dimension);
    Value isMeant = arith::CmpIOp::create(builder, arith::CmpIPredicate::eq,
                                          op.getIndex(), number);
    size = arith::SelectOp::create(builder, isMeant, sizes[dimension], size);
  }
  op.replaceAllUsesWith(size);
  op.erase();
}

/// Gives the stack back each time that the body of `scope` ends.
static void releaseSlots(Operation *scope) {
  Block &body = scope->getRegion(0).front();
  auto builder = ImplicitLocOpBuilder::atBlockBegin(scope->getLoc(), &body);
  Value top = LLVM::StackSaveOp::create(
      builder, LLVM::LLVMPointerType::get(scope->getContext()));
  builder.setInsertionPoint(body.getTerminator());
  LLVM::StackRestoreOp::create(builder, top);
}

/// It could not hold the blocks that the `scf` ops in it become.
static void dissolve(memref::AllocaScopeOp scope) {
  IRRewriter rewriter(scope);
  Operation *exit = scope.getBodyRegion().front().getTerminator();
  rewriter.inlineBlockBefore(exit->getBlock(), scope);
  rewriter.replaceOp(scope, exit->getOperands());
  rewriter.eraseOp(exit);
}

namespace {

struct ExpandMemRefs : prev::impl::ExpandMemRefsPassBase<ExpandMemRefs> {
  void runOnOperation() override {
    DenseSet<Operation *> haveSlots;
    // An op comes after those in it.
    getOperation()->walk([&](Operation *op) {
      if (isa<memref::AllocaOp>(op))
        haveSlots.insert(
            op->getParentWithTrait<OpTrait::AutomaticAllocationScope>());
      if (op->getNumRegions() > 0 && haveSlots.erase(op) &&
          isa<memref::AllocaScopeOp, scf::ForOp, scf::ParallelOp>(op))
        releaseSlots(op);
      if (auto copy = dyn_cast<memref::CopyOp>(op))
        expandCopy(copy);
      else if (auto dim = dyn_cast<memref::DimOp>(op))
        expandDim(dim);
      else if (auto scope = dyn_cast<memref::AllocaScopeOp>(op))
        dissolve(scope);
      else
        upstream::splitSubView(op);
    });
  }
};

} // namespace
