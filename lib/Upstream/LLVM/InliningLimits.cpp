//===- InliningLimits.cpp - Where LLVM's inliner must stop ----------------===//

#include "Upstream/LLVM/LLVMAnalyses.h"
#include "Upstream/LLVM/LLVMLimits.h"

#include "llvm/ADT/SCCIterator.h"
#include "llvm/Analysis/CallGraph.h"
#include "llvm/Analysis/InlineAdvisor.h"
#include "llvm/Analysis/LoopInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/Module.h"
#include "llvm/IR/ValueMap.h"

using namespace llvm;
using namespace prev;

constexpr uint64_t kMaxInlinedSize = 100;
/// Code is optimised again in each function that it is inlined into.
constexpr unsigned kMaxInliningDepth = 12;
/// In bytes. What a recursive function inlines, each of its frames has.
constexpr StringLiteral kMaxInlinedFrame = "128";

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

namespace {

/// Follows LLVM's own advice, as long as the work stays linear.
class BoundedAdvisor final : public InlineAdvisor {
public:
  BoundedAdvisor(Module &module, FunctionAnalysisManager &analyses,
                 InlineParams parameters, InlineContext context)
      : InlineAdvisor(module, analyses, context),
        usual(module, analyses, parameters, context) {}

private:
  std::unique_ptr<InlineAdvice> getAdviceImpl(CallBase &call) override {
    Function *caller = call.getCaller(), *callee = call.getCalledFunction();
    unsigned depth = depths.lookup(callee) + 1;
    if (depth > kMaxInliningDepth ||
        (!caller->hasOptNone() &&
         caller->getInstructionCount() + callee->getInstructionCount() >
             kMaxFunctionSize))
      return std::make_unique<InlineAdvice>(this, call, getCallerORE(call),
                                            /*IsInliningRecommended=*/false);
    std::unique_ptr<InlineAdvice> advice = usual.getAdvice(call);
    if (advice->isInliningRecommended())
      depths[caller] = std::max(depths.lookup(caller), depth);
    return advice;
  }

  DefaultInlineAdvisor usual;
  /// How many levels of calls have been inlined into each function.
  ValueMap<const Function *, unsigned> depths;
};

} // namespace

void prev::limitInlining(Module &module, LLVMAnalyses &analyses) {
  analyses.modules.registerPass([] {
    return PluginInlineAdvisorAnalysis(
        [](Module &module, FunctionAnalysisManager &analyses,
           InlineParams parameters, InlineContext context) -> InlineAdvisor * {
          return new BoundedAdvisor(module, analyses, parameters, context);
        });
  });

  DenseMap<Function *, Estimate> estimates;
  CallGraph calls(module);
  for (auto component = scc_begin(&calls); !component.isAtEnd(); ++component) {
    for (CallGraphNode *node : *component) {
      Function *function = node->getFunction();
      if (!function || function->isDeclaration())
        continue;
      DominatorTree dominators(*function);
      Estimate estimate =
          limitCalls(*function, LoopInfo(dominators), estimates);
      estimates[function] = estimate;
      // A cycle may also pass through a pointer, or through C.
      if (component.hasCycle() || function->hasAddressTaken())
        function->addFnAttr(InlineConstants::MaxInlineStackSizeAttributeName,
                            kMaxInlinedFrame);
    }
  }
}
