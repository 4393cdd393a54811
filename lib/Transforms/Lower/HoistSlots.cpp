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

static bool staysWhereItIs(Value slot) {
  return llvm::all_of(slot.getUses(), [](OpOperand &use) {
    Operation *user = use.getOwner();
    if (isa<memref::StoreOp, LLVM::StoreOp>(user))
      return use.getOperandNumber() == 1;
    if (isa<ViewLikeOpInterface>(user))
      return llvm::all_of(user->getResults(), staysWhereItIs);
    return isa<memref::CopyOp, memref::DimOp, memref::LoadOp, LLVM::LoadOp>(
        user);
  });
}

/// Returns true if no two executions of `slot` are alive at once.
static bool canShareStorage(Operation *slot) {
  if (slot->hasAttr(PrevDialect::VarAttrHelper::getNameStr()))
    return true;
  for (Operation *op = slot->getParentOp();
       op->getRegion(0).hasOneBlock() && !isa<scf::WhileOp>(op) &&
       !isa<FunctionOpInterface>(op);
       op = op->getParentOp())
    if (isa<memref::AllocaScopeOp, scf::ForOp>(op))
      return true;
  return staysWhereItIs(slot->getResult(0));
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
