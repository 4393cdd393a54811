//===- LLVMAnalyses.h - What LLVM's pass managers need ----------*- C++ -*-===//

#ifndef PREV_UPSTREAM_LLVM_LLVMANALYSES_H
#define PREV_UPSTREAM_LLVM_LLVMANALYSES_H

#include "llvm/Passes/PassBuilder.h"
#include "llvm/Passes/StandardInstrumentations.h"
#include "llvm/Support/PrettyStackTrace.h"

namespace prev {

struct LLVMAnalyses {
  LLVMAnalyses();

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

  /// The passes that are running, for the report of a crash.
  std::vector<std::unique_ptr<llvm::PrettyStackTraceEntry>> running;
  // They refer to one another, and must be destroyed in the reverse order.
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager components;
  llvm::ModuleAnalysisManager modules;
};

} // namespace prev

#endif // PREV_UPSTREAM_LLVM_LLVMANALYSES_H
