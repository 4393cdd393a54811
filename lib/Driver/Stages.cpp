//===- Stages.cpp - The passes that the options ask for -------------------===//

#include "Driver/Stages.h"
#include "Driver/PassWatch.h"
#include "Driver/Training.h"
#include "prev/Driver/Pipelines.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"

using namespace mlir;
using namespace prev;

/// The text was checked when the command line was read.
static void addInserted(OpPassManager &pm, const CompileOptions &options,
                        InsertionPoint point) {
  for (const auto &[where, text] : options.extensions.insertions)
    if (where == point)
      (void)parsePassPipeline(text, pm);
}

static MMIXPipelineOptions getMMIXOptions(const CompileOptions &options) {
  auto insertAt = [&](InsertionPoint point) {
    return [&, point](OpPassManager &pm) { addInserted(pm, options, point); };
  };
  return {options.optLevel, options.mmixRegisters,
          insertAt(InsertionPoint::BeforeAllocation),
          insertAt(InsertionPoint::AfterAllocation)};
}

static void removePasses(OpPassManager &pm, ArrayRef<std::string> names) {
  if (names.empty())
    return;
  std::vector<PipelineStep> steps = splitPipeline(pm);
  pm.clear();
  for (const PipelineStep &step : steps)
    if (!llvm::is_contained(names, step.passName))
      (void)parsePassPipeline(step.text, pm);
}

void prev::populateStages(OpPassManager &pm, const CompileOptions &options,
                          Stage from, Stage to) {
  auto passes = [&](Stage stage) { return from < stage && stage <= to; };
  bool isMMIX = options.target == Target::MMIX;

  if (passes(Stage::Prev))
    addInserted(pm, options, InsertionPoint::Prev);
  if (to == Stage::Prev && options.checks)
    pm.addPass(createInsertChecksPass());
  if (passes(Stage::SCF)) {
    // C code may use what an object file defines.
    bool isWhole = to != Stage::Object && options.getLinkerArguments().empty();
    populateLowerToSCF(pm, {options.optLevel > 0, options.checks, isWhole,
                            options.wantsDwarf(to)});
    addInserted(pm, options, InsertionPoint::SCF);
  }
  if (passes(Stage::LLVMDialect)) {
    populateLowerToLLVM(pm, {options.optLevel > 0});
    addInserted(pm, options, InsertionPoint::LLVMDialect);
  }
  auto train = [&] {
    if (!options.trainingInput.empty())
      pm.addPass(createTrainingPass(options));
  };
  if (passes(Stage::LLVM) && isMMIX) {
    if (options.optLevel == 2)
      train();
    populatePrepareForMMIX(pm, getMMIXOptions(options));
    // Each copy of a branch that LLVM has made now gets counts of its own.
    train();
  }
  if (passes(Stage::MMIXDialect) && isMMIX)
    populateMMIXBackEnd(pm, getMMIXOptions(options));
  if (passes(Stage::LLVM) && !isMMIX) {
    pm.addPass(createCreateEntryPointPass());
    train();
  }
  removePasses(pm, options.extensions.disabledPasses);
}

std::unique_ptr<PassManager>
prev::createPassManager(MLIRContext &context, const CompileOptions &options) {
  auto pm = std::make_unique<PassManager>(
      &context, ModuleOp::getOperationName(), PassManager::Nesting::Implicit);
  bool verifiesEach =
      options.verifyEach || !options.extensions.insertions.empty();
  pm->enableVerifier(verifiesEach);
  namePassesInCrashReports(*pm, verifiesEach || options.checkSemantics);
  return pm;
}
