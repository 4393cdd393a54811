//===- Inlining.cpp - Inlining that keeps the stack from growing ----------===//
//
// A function's slots end when it returns. Upstream's inliner forgets that, so a
// call in a loop then takes more stack each time round. Here an inlined slot is
// marked as a variable, of which only one is alive, and is later hoisted.
//
//===----------------------------------------------------------------------===//

#include "Upstream/Upstream.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/IR/Matchers.h"
#include "mlir/Transforms/InliningUtils.h"

using namespace mlir;

constexpr StringLiteral kVariableMark =
    prev::PrevDialect::VarAttrHelper::getNameStr();

static bool isSlot(Operation *op) {
  return isa<LLVM::AllocaOp, memref::AllocaOp>(op);
}

static bool hasFixedSize(Operation *slot) {
  return llvm::all_of(slot->getOperands(), [](Value size) {
    return matchPattern(size, m_Constant());
  });
}

/// Returns true if only the function's return could free some slot of its.
static bool needsOwnFrame(func::FuncOp function) {
  auto check = [&](Operation *op) -> WalkResult {
    if (!isSlot(op) ||
        op->getParentWithTrait<OpTrait::AutomaticAllocationScope>() != function)
      return success();
    return success(hasFixedSize(op) && (op->getBlock() == &function.front() ||
                                        op->hasAttr(kVariableMark)));
  };
  return function.walk(check).wasInterrupted();
}

namespace {

struct FunctionInlining : DialectInlinerInterface {
  using DialectInlinerInterface::DialectInlinerInterface;

  bool isLegalToInline(Operation *call, Operation *callable,
                       bool) const override {
    auto direct = dyn_cast<func::CallOp>(call);
    auto function = dyn_cast<func::FuncOp>(callable);
    return !(direct && direct.getNoInline()) &&
           !(function && (function.getNoInline() || needsOwnFrame(function)));
  }
  bool isLegalToInline(Operation *, Region *, bool,
                       IRMapping &) const override {
    return true;
  }
  bool isLegalToInline(Region *, Region *, bool, IRMapping &) const override {
    return true;
  }

  void handleTerminator(Operation *exit, Block *next) const override {
    if (!isa<func::ReturnOp>(exit))
      return;
    OpBuilder builder(exit);
    cf::BranchOp::create(builder, exit->getLoc(), next, exit->getOperands());
    exit->erase();
  }
  void handleTerminator(Operation *exit, ValueRange results) const override {
    for (auto [result, value] : llvm::zip_equal(results, exit->getOperands()))
      result.replaceAllUsesWith(value);
  }

  void processInlinedCallBlocks(
      Operation *, iterator_range<Region::iterator> blocks) const override {
    for (Operation &op : *blocks.begin())
      if (isSlot(&op) && !op.hasAttr(kVariableMark))
        op.setAttr(kVariableMark, StringAttr::get(op.getContext()));
  }
};

} // namespace

void prev::upstream::registerInlining(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, func::FuncDialect *dialect) {
    dialect->addInterfaces<FunctionInlining>();
    context->loadDialect<cf::ControlFlowDialect>();
  });
}
