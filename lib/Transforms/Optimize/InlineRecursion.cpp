//===- InlineRecursion.cpp - Inline functions into themselves -------------===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/IR/IRMapping.h"
#include "mlir/Interfaces/LoopLikeInterface.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_INLINERECURSIONPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-inline-recursion"
ALWAYS_ENABLED_STATISTIC(numInlined, "Calls inlined");

constexpr unsigned kMaxRounds = 3;

static SmallVector<func::CallOp> findOwnCalls(func::FuncOp function) {
  SmallVector<func::CallOp> calls;
  function.walk([&](func::CallOp call) {
    if (call.getCalleeAttr().getAttr() == function.getSymNameAttr())
      calls.push_back(call);
  });
  return calls;
}

/// Returns nothing if a copy of the body would make the frame larger, or would
/// have to be more than a copy.
static std::optional<unsigned> measure(func::FuncOp function) {
  unsigned size = 0;
  WalkResult result = function.getBody().walk([&](Operation *op) {
    size += !op->hasTrait<OpTrait::ConstantLike>() &&
            !op->hasTrait<OpTrait::IsTerminator>();
    auto effects = dyn_cast<MemoryEffectOpInterface>(op);
    bool takesStack = effects && effects.hasEffect<MemoryEffects::Allocate>() &&
                      !isa<NewOp>(op);
    return WalkResult(
        failure(takesStack || op->hasTrait<OpTrait::IsIsolatedFromAbove>()));
  });
  if (result.wasInterrupted() || !function.getBody().hasOneBlock() ||
      !isa<func::ReturnOp>(function.front().getTerminator()))
    return std::nullopt;
  return size;
}

static void replaceWithBody(func::CallOp call, Block &body) {
  IRMapping mapping;
  mapping.map(body.getArguments(), call.getOperands());
  OpBuilder builder(call);
  for (Operation &op : body.without_terminator())
    builder.clone(op, mapping);
  for (auto [result, returned] :
       llvm::zip_equal(call.getResults(), body.getTerminator()->getOperands()))
    result.replaceAllUsesWith(mapping.lookup(returned));
  call.erase();
}

namespace {

struct InlineRecursion : prev::impl::InlineRecursionPassBase<InlineRecursion> {
  using Base::Base;

  void runOnOperation() override {
    getOperation()->walk([&](func::FuncOp function) { unfold(function); });
  }
  void unfold(func::FuncOp function);
};

} // namespace

void InlineRecursion::unfold(func::FuncOp function) {
  SmallVector<func::CallOp> calls = findOwnCalls(function);
  // A recursion that does not branch is better left to become a loop.
  bool isInLoop = llvm::any_of(calls, [](func::CallOp call) {
    return call->getParentOfType<LoopLikeOpInterface>();
  });
  if ((calls.size() < 2 && !isInLoop) || function.getNoInline())
    return;
  std::optional<unsigned> size = measure(function);
  if (!size)
    return;

  OwningOpRef<func::FuncOp> original = function.clone();
  unsigned total = *size;
  for (unsigned round = 0; round < (isInLoop ? 1 : kMaxRounds); ++round) {
    total += calls.size() * *size;
    if (total > maxSize)
      return;
    for (func::CallOp call : calls)
      replaceWithBody(call, original->front());
    numInlined += calls.size();
    calls = findOwnCalls(function);
  }
}
