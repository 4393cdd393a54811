//===- LLVMLimits.cpp - Keeps LLVM's optimiser quick ----------------------===//

#include "Support/LLVMLimits.h"

#include "llvm/ADT/SCCIterator.h"
#include "llvm/Analysis/CallGraph.h"
#include "llvm/Analysis/LoopInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/Module.h"

using namespace llvm;

/// Only a long row of checks makes more, and takes minutes and gigabytes.
constexpr size_t kMaxBlocks = 20000;
constexpr uint64_t kMaxInlinedSize = 100;

namespace {
/// A function, once its callees are in it.
struct Estimate {
  uint64_t size = 0;
  bool hasLoop = false;
};
} // namespace

/// LLVM inlines any function that is called from one place, and optimises it
/// again at each level on the way up. Where that place is in no loop and the
/// function has loops of its own, the call costs next to nothing.
static Estimate limitCalls(Function &function, const LoopInfo &loops,
                           const DenseMap<Function *, Estimate> &estimates) {
  Estimate own = {function.getInstructionCount(), !loops.empty()};
  for (BasicBlock &block : function) {
    for (Instruction &instruction : block) {
      auto *call = dyn_cast<CallInst>(&instruction);
      Function *callee = call ? call->getCalledFunction() : nullptr;
      if (!callee || !callee->hasOneUse() ||
          callee->hasFnAttribute(Attribute::AlwaysInline))
        continue;
      Estimate inner = estimates.lookup(callee);
      if (inner.hasLoop && inner.size > kMaxInlinedSize &&
          !loops.getLoopFor(&block)) {
        call->setIsNoInline();
      } else {
        own.size += inner.size;
        own.hasLoop |= inner.hasLoop;
      }
    }
  }
  return own;
}

void prev::limitOptimizer(Module &module) {
  DenseMap<Function *, Estimate> estimates;
  CallGraph calls(module);
  for (auto component = scc_begin(&calls); !component.isAtEnd(); ++component) {
    for (CallGraphNode *node : *component) {
      Function *function = node->getFunction();
      if (!function || function->isDeclaration())
        continue;
      DominatorTree dominators(*function);
      LoopInfo loops(dominators);
      Estimate estimate = limitCalls(*function, loops, estimates);
      estimates[function] = estimate;
      if (function->size() > kMaxBlocks ||
          any_of(loops.getLoopsInPreorder(), [](Loop *loop) {
            return loop->getLoopDepth() > prev::kMaxLoopDepth;
          })) {
        function->addFnAttr(Attribute::OptimizeNone);
        function->addFnAttr(Attribute::NoInline);
      }
    }
  }
}
