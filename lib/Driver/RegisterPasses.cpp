//===- RegisterPasses.cpp - Passes and pipelines by name ------------------===//

#include "Driver/RegisterLoopStack.h"
#include "Upstream/Upstream.h"
#include "prev/Analysis/Passes.h"
#include "prev/Conversion/Passes.h"
#include "prev/Driver/Pipelines.h"
#include "prev/Driver/Registration.h"
#include "prev/Transforms/MMIXPasses.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Conversion/ReconcileUnrealizedCasts/ReconcileUnrealizedCasts.h"
#include "mlir/Dialect/Arith/Transforms/Passes.h"
#include "mlir/Dialect/LLVMIR/Transforms/Passes.h"
#include "mlir/Dialect/MemRef/Transforms/Passes.h"
#include "mlir/Dialect/SCF/Transforms/Passes.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/Support/Threading.h"

using namespace mlir;
using namespace prev;

namespace {

/// `PipelineOptions`, as they are written in a textual pipeline.
struct TextualOptions : PassPipelineOptions<TextualOptions> {
  Option<bool> optimize{*this, "optimize", llvm::cl::init(true),
                        llvm::cl::desc("Run the optimising passes too")};
  Option<bool> checks{*this, "checks",
                      llvm::cl::desc("Check indices and pointers at run time")};
  Option<bool> wholeProgram{
      *this, "whole-program", llvm::cl::init(true),
      llvm::cl::desc("Let a module that has main hide its other symbols")};
  Option<bool> debugInfo{*this, "debug-info",
                         llvm::cl::desc("Describe the program for a debugger")};
};

/// `MMIXPipelineOptions`, likewise.
struct TextualMMIXOptions : PassPipelineOptions<TextualMMIXOptions> {
  Option<unsigned> level{*this, "level", llvm::cl::init(2),
                         llvm::cl::desc("0, 1 or 2, as in -O2")};
  Option<unsigned> registers{*this, "registers",
                             llvm::cl::desc("How many local registers to use")};

  MMIXPipelineOptions get() const {
    return {level, registers.hasValue() ? std::optional<unsigned>(registers)
                                        : std::nullopt};
  }
};

} // namespace

static void lowerToSCF(OpPassManager &pm, const TextualOptions &options) {
  populateLowerToSCF(pm, {options.optimize, options.checks,
                          options.wholeProgram, options.debugInfo});
}

static void registerPipelines() {
  PassPipelineRegistration<TextualOptions>(
      "prev-lower-to-scf", "Lower the prev dialect to the scf stage",
      lowerToSCF);
  PassPipelineRegistration<TextualOptions>(
      "prev-lower-to-llvm", "Lower IR of any stage to the LLVM dialect",
      [](OpPassManager &pm, const TextualOptions &options) {
        lowerToSCF(pm, options);
        populateLowerToLLVM(pm, {options.optimize});
      });
  PassPipelineRegistration<TextualMMIXOptions>(
      "mmix-prepare", "Add the runtime to the LLVM dialect, and optimise",
      [](OpPassManager &pm, const TextualMMIXOptions &options) {
        populatePrepareForMMIX(pm, options.get());
      });
  PassPipelineRegistration<TextualMMIXOptions>(
      "mmix-back-end", "Select instructions, allocate registers and lay out",
      [](OpPassManager &pm, const TextualMMIXOptions &options) {
        populateMMIXBackEnd(pm, options.get());
      });
}

static void registerAll() {
  registerPrevAnalysisPasses();
  registerPrevTransformPasses();
  registerPrevConversionPasses();
  mmix::registerMMIXPasses();
  registerPipelines();

  // The first pass to be registered under a name keeps it.
  registerPass(upstream::createCanonicalizer);
  registerPass(upstream::createSCFToControlFlow);
  registerTransformsPasses();
  registerSCFPasses();
  registerLoopStackPasses();
  arith::registerArithPasses();
  memref::registerMemRefPasses();
  registerPass([] { return createReconcileUnrealizedCastsPass(); });
  LLVM::registerDIScopeForLLVMFuncOpPass();
}

void prev::registerPasses() {
  static llvm::once_flag once;
  llvm::call_once(once, registerAll);
}
