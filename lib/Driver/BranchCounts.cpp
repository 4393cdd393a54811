//===- BranchCounts.cpp - Counts the ways that branches go ----------------===//

#include "Driver/BranchCounts.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using namespace prev;

/// Calls `visit` with each op that is counted, and the number of its first
/// counter. Returns the number of all.
static size_t forEachCounted(ModuleOp module,
                             function_ref<void(Operation *, size_t)> visit) {
  SmallVector<Operation *> ops;
  module.walk([&](Operation *op) {
    auto function = dyn_cast<LLVM::LLVMFuncOp>(op);
    if (function ? !function.isExternal()
                 : isa<LLVM::CondBrOp, LLVM::SwitchOp>(op))
      ops.push_back(op);
  });
  size_t count = 0;
  for (Operation *op : ops)
    visit(op,
          std::exchange(count, count + std::max(op->getNumSuccessors(), 1U)));
  return count;
}

static void increment(ImplicitLocOpBuilder &builder, uint64_t address) {
  Type word = builder.getI64Type();
  Value counter = LLVM::IntToPtrOp::create(
      builder, builder.getType<LLVM::LLVMPointerType>(),
      LLVM::ConstantOp::create(builder, word, static_cast<int64_t>(address))
          .getResult());
  Value old = LLVM::LoadOp::create(builder, word, counter);
  LLVM::StoreOp::create(
      builder,
      LLVM::AddOp::create(builder, old,
                          LLVM::ConstantOp::create(builder, word, 1)),
      counter);
}

size_t prev::addCounting(ModuleOp module, uint64_t address) {
  return forEachCounted(module, [&](Operation *op, size_t first) {
    ImplicitLocOpBuilder builder(op->getLoc(), op);
    if (auto function = dyn_cast<LLVM::LLVMFuncOp>(op)) {
      builder.setInsertionPointToStart(&function.front());
      increment(builder, address + 8 * first);
    }
    for (auto [index, target] : llvm::enumerate(op->getSuccessors())) {
      Block *edge = builder.createBlock(
          target, target->getArgumentTypes(),
          SmallVector<Location>(target->getNumArguments(), op->getLoc()));
      increment(builder, address + 8 * (first + index));
      LLVM::BrOp::create(builder, edge->getArguments(), target);
      op->setSuccessor(edge, index);
    }
  });
}

void prev::applyCounts(ModuleOp module, ArrayRef<uint64_t> counts) {
  forEachCounted(module, [&](Operation *op, size_t first) {
    if (auto function = dyn_cast<LLVM::LLVMFuncOp>(op))
      return function.setFunctionEntryCount(counts[first]);
    ArrayRef<uint64_t> own = counts.slice(first, op->getNumSuccessors());
    uint64_t most = *llvm::max_element(own);
    // MLIR's export crashes on the weight of a lone edge.
    if (most == 0 || own.size() < 2)
      return;
    uint64_t scale = most / INT32_MAX + 1;
    cast<WeightedBranchOpInterface>(op).setWeights(
        llvm::map_to_vector(own, [&](uint64_t count) {
          return static_cast<int32_t>(count / scale);
        }));
  });
}
