//===- HoistSlots.cpp - Move stack slots to their function's entry --------===//

#include "prev/Dialect/PrevDialect.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Matchers.h"

namespace prev {
#define GEN_PASS_DEF_HOISTSLOTSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// Returns true if no two executions of `slot` are alive at once.
static bool canShareStorage(Operation *slot) {
  if (slot->hasAttr(PrevDialect::VarAttrHelper::getNameStr()))
    return true;
  return isa_and_present<scf::ForOp>(
      slot->getParentOfType<LoopLikeOpInterface>().getOperation());
}

static bool isHoistable(Operation *op) {
  auto isConstant = [](Value size) { return matchPattern(size, m_Constant()); };
  return isa<LLVM::AllocaOp, memref::AllocaOp>(op) &&
         llvm::all_of(op->getOperands(), isConstant) && canShareStorage(op);
}

static void hoistSlots(FunctionOpInterface function) {
  Block &entry = function.front();
  SmallVector<Operation *> slots;
  function->walk<WalkOrder::PreOrder>([&](Operation *op) {
    // Iterations of a parallel loop need a slot each.
    if (op != function && (op->hasTrait<OpTrait::IsIsolatedFromAbove>() ||
                           isa<scf::ParallelOp, scf::ForallOp>(op)))
      return WalkResult::skip();
    if (op->getBlock() != &entry && isHoistable(op))
      slots.push_back(op);
    return WalkResult::advance();
  });

  auto builder = OpBuilder::atBlockBegin(&entry);
  for (Operation *slot : slots) {
    for (OpOperand &size : slot->getOpOperands())
      size.set(builder.clone(*size.get().getDefiningOp())->getResult(0));
    slot->remove();
    builder.insert(slot);
  }
}

namespace {

struct HoistSlots : prev::impl::HoistSlotsPassBase<HoistSlots> {
  void runOnOperation() override {
    getOperation()->walk([](FunctionOpInterface function) {
      if (!function.isExternal())
        hoistSlots(function);
    });
  }
};

} // namespace
