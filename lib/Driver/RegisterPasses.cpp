//===- RegisterPasses.cpp - Passes and pipelines by name ------------------===//

#include "prev/Conversion/Passes.h"
#include "prev/Driver/Pipelines.h"
#include "prev/Driver/Registration.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Conversion/ReconcileUnrealizedCasts/ReconcileUnrealizedCasts.h"
#include "mlir/Conversion/SCFToControlFlow/SCFToControlFlow.h"
#include "mlir/Dialect/Arith/Transforms/Passes.h"
#include "mlir/Dialect/MemRef/Transforms/Passes.h"
#include "mlir/Dialect/SCF/Transforms/Passes.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Transforms/Passes.h"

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
};

} // namespace

static void lowerToSCF(OpPassManager &pm, const TextualOptions &options) {
  populateLowerToSCF(pm,
                     {options.optimize, options.checks, options.wholeProgram});
}

static void registerPipelines() {
  PassPipelineRegistration<TextualOptions>(
      "prev-lower-to-scf", "Lower the prev dialect to the scf stage",
      lowerToSCF);
  PassPipelineRegistration<TextualOptions>(
      "prev-lower-to-llvm", "Lower IR of any stage to the LLVM dialect",
      [](OpPassManager &pm, const TextualOptions &options) {
        lowerToSCF(pm, options);
        populateLowerToLLVM(pm);
      });
}

void prev::registerPasses() {
  registerPrevTransformPasses();
  registerPrevConversionPasses();
  registerPipelines();

  registerTransformsPasses();
  registerSCFPasses();
  arith::registerArithPasses();
  memref::registerMemRefPasses();
  registerPass([] { return createSCFToControlFlowPass(); });
  registerPass([] { return createReconcileUnrealizedCastsPass(); });
}
