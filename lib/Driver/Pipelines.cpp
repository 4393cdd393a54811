//===- Pipelines.cpp - The passes between the stages ----------------------===//

#include "prev/Driver/Pipelines.h"
#include "Upstream/Upstream.h"
#include "prev/Conversion/Passes.h"
#include "prev/Transforms/MMIXPasses.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Conversion/ReconcileUnrealizedCasts/ReconcileUnrealizedCasts.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Transforms/Passes.h"

using namespace mlir;
using namespace prev;

/// Passes that are added here run on functions in parallel. Each call starts
/// another round over the whole module.
static OpPassManager &onFunctions(OpPassManager &pm) { return pm.nestAny(); }

static void addCleanUp(OpPassManager &pm) {
  pm.addPass(upstream::createCanonicalizer());
  pm.addPass(createBoundedCSEPass());
}

static void addOptimizations(OpPassManager &pm) {
  // Dead functions could make an address escape.
  pm.addPass(createSymbolDCEPass());
  // Splitting makes the scalars that promotion looks for, and promotion shows
  // where the address of a heap object goes.
  OpPassManager &variables = onFunctions(pm);
  variables.addPass(createPromoteScalarsPass());
  variables.addPass(createHeapToStackPass());
  pm.addPass(createResolveCallsPass());
  pm.addPass(createSplitRecordsPass());

  OpPassManager &functions = onFunctions(pm);
  functions.addPass(createPromoteScalarsPass());
  addCleanUp(functions);
  // The test of a loop tells more of its counter than a count of turns would.
  pm.addPass(createUseRangesPass());

  OpPassManager &loops = onFunctions(pm);
  addCleanUp(loops);
  // A loop is counted only if its bound is computed outside it.
  loops.addPass(createLoopInvariantCodeMotionPass());
  loops.addPass(createRaiseCountedLoopsPass());
  // A counted loop is sure to end, so a call that has one may be skipped.
  pm.addPass(createShortCircuitPass());

  // After promotion, `p = $a; (@p)[i]` no longer makes `a` escape.
  pm.addPass(createConvertPrevToMemRefPass());
  pm.addPass(createNarrowElementsPass());
  pm.addPass(createMakeSlotsStaticPass());
  pm.addPass(createInferNoAliasPass());
  pm.addPass(createTagAccessesPass());
  onFunctions(pm).addPass(createInlineRecursionPass());
}

void prev::populateLowerToSCF(OpPassManager &pm,
                              const PipelineOptions &options) {
  if (options.wholeProgram)
    pm.addPass(createInternalizePass());
  // While it can still be seen that a capture is never null.
  if (options.checks)
    onFunctions(pm).addPass(createInsertChecksPass());
  pm.addPass(createLiftFunctionsPass());
  // The later passes then see nothing but calls, and LLVM's loads and stores.
  pm.addPass(createLowerExceptionsPass());
  // Each function now is whole, and still has its scopes and its types.
  if (options.debugInfo)
    pm.addPass(createAddDebugInfoPass());
  pm.addPass(createLowerIndirectCallsPass());
  pm.addPass(createConvertWordsToLLVMPass());
  OpPassManager &statements = onFunctions(pm);
  statements.addPass(createLowerSwitchesPass());
  statements.addPass(createLowerExitsPass());
  statements.addPass(createDissolveCompoundsPass());
  statements.addPass(createConvertPrevToSCFPass());

  if (options.optimize)
    addOptimizations(pm);

  // This late, more divisors are known to be constant and need no check.
  (options.optimize ? onFunctions(pm) : statements)
      .addPass(createConvertPrevToArithPass());
  pm.addPass(createConvertPrevToLLVMPass());
  OpPassManager &lowered = onFunctions(pm);
  lowered.addPass(createHoistSlotsPass());
  if (!options.optimize)
    return;
  addCleanUp(lowered);
  // Only now has a loop lost the carried copy of its counter.
  lowered.addPass(createUnrollAndJamPass());
}

void prev::populateLowerToLLVM(OpPassManager &pm) {
  populateLowerToLLVM(pm, {/*optimize=*/false});
}

void prev::populateLowerToLLVM(OpPassManager &pm,
                               const PipelineOptions &options) {
  pm.addPass(createConvertLoopStackPass());
  OpPassManager &functions = onFunctions(pm);
  // The input may have been inlined since its slots were last hoisted.
  functions.addPass(createHoistSlotsPass());
  functions.addPass(createExpandMemRefsPass());
  if (options.optimize)
    functions.addPass(createThreadExitsPass());
  functions.addPass(createFlattenSCFPass());
  functions.addPass(upstream::createSCFToControlFlow());
  pm.addPass(createConvertCoreToLLVMPass());
  onFunctions(pm).addPass(createReconcileUnrealizedCastsPass());
}

void prev::populatePrepareForMMIX(OpPassManager &pm,
                                  const MMIXPipelineOptions &options) {
  pm.addPass(createCreateEntryPointPass());
  pm.addPass(mmix::createLinkCLibraryPass());
  pm.addPass(mmix::createLinkRuntimePass());
  pm.addPass(createSymbolDCEPass());
  if (options.optLevel == 2)
    pm.addPass(mmix::createRunLLVMOptimizerPass());
  pm.addPass(mmix::createLegalizePass());
}

void prev::populateMMIXBackEnd(OpPassManager &pm,
                               const MMIXPipelineOptions &options) {
  unsigned registers = options.registers.value_or(mmix::kMaxLocalRegisters);
  pm.addPass(createConvertLLVMToMMIXPass({registers}));
  // Only now is it known which of the runtime's helpers are called.
  pm.addPass(createSymbolDCEPass());

  if (options.optLevel > 0) {
    // Sharing and pooling count on registers to spare.
    if (!options.registers)
      pm.addNestedPass<mmix::FuncOp>(mmix::createShareArithmeticPass());
    pm.addNestedPass<mmix::FuncOp>(mmix::createPeepholePass());
    pm.addNestedPass<mmix::FuncOp>(mmix::createFormTailCallsPass());
    if (!options.registers)
      pm.addPass(mmix::createPoolConstantsPass());
  }

  if (options.beforeAllocation)
    options.beforeAllocation(pm);
  OpPassManager &functions = pm.nest<mmix::FuncOp>();
  // After tail calls, since a function that has only those is a leaf.
  functions.addPass(mmix::createSaveReturnAddressPass());
  functions.addPass(mmix::createAllocateRegistersPass({registers}));
  functions.addPass(mmix::createInsertFramesPass());
  // After allocation, which decides which edges need a block for their moves.
  functions.addPass(mmix::createLayOutBlocksPass());
  if (options.afterAllocation)
    options.afterAllocation(pm);
  pm.addNestedPass<mmix::FuncOp>(mmix::createVerifyAllocationPass());
  pm.addPass(mmix::createRelaxBranchesPass());
}
