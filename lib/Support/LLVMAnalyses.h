//===- LLVMAnalyses.h - What LLVM's pass managers need ----------*- C++ -*-===//

#ifndef PREV_SUPPORT_LLVMANALYSES_H
#define PREV_SUPPORT_LLVMANALYSES_H

#include "llvm/Analysis/LoopInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/Passes/PassBuilder.h"
#include "llvm/Passes/StandardInstrumentations.h"

namespace prev {

/// LLVM's loop passes take minutes on a nest that is hundreds deep, so such a
/// function is left unoptimised.
inline void exemptDeepLoopNests(llvm::Module &module) {
  constexpr unsigned kMaxDepth = 64;
  for (llvm::Function &function : module) {
    if (function.size() <= kMaxDepth)
      continue;
    llvm::DominatorTree dominators(function);
    llvm::LoopInfo loops(dominators);
    if (llvm::any_of(loops.getLoopsInPreorder(), [](llvm::Loop *loop) {
          return loop->getLoopDepth() > kMaxDepth;
        })) {
      function.addFnAttr(llvm::Attribute::OptimizeNone);
      function.addFnAttr(llvm::Attribute::NoInline);
    }
  }
}

struct LLVMAnalyses {
  LLVMAnalyses() { skipExempt.registerCallbacks(callbacks); }

  /// Adds every analysis that has not been given in a special form before.
  void registerDefaults(llvm::PassBuilder &builder) {
    builder.registerLoopAnalyses(loops);
    builder.registerFunctionAnalyses(functions);
    builder.registerCGSCCAnalyses(components);
    builder.registerModuleAnalyses(modules);
    builder.crossRegisterProxies(loops, functions, components, modules);
  }

  /// For the pass builder.
  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation skipExempt{/*DebugLogging=*/false};

  // They refer to one another, and must be destroyed in the reverse order.
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager components;
  llvm::ModuleAnalysisManager modules;
};

} // namespace prev

#endif // PREV_SUPPORT_LLVMANALYSES_H
