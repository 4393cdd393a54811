//===- Stages.cpp - The passes that the options ask for -------------------===//

#include "Driver/Stages.h"
#include "Driver/PassWatch.h"
#include "Driver/Training.h"
#include "Support/Tool.h"
#include "Support/Wording.h"
#include "prev/Driver/Pipelines.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "llvm/ADT/StringSwitch.h"

using namespace mlir;
using namespace prev;

static bool hasPass(ArrayRef<PipelineStep> steps, StringRef name) {
  return llvm::any_of(
      steps, [&](const PipelineStep &step) { return step.passName == name; });
}

/// Returns the stage whose passes begin with this one, if any do.
static Stage getStageBegunBy(StringRef pass) {
  return llvm::StringSwitch<Stage>(pass)
      .Cases({"convert-loop-stack", "prev-expand-memrefs", "prev-thread-exits",
              "prev-flatten-scf", "convert-scf-to-cf", "convert-core-to-llvm"},
             Stage::LLVMDialect)
      .Case("prev-create-entry-point", Stage::LLVM)
      .Default(Stage::SCF);
}

namespace {

class PipelineBuilder {
public:
  PipelineBuilder(OpPassManager &pm, const CompileOptions &options)
      : pm(pm), options(options), extensions(options.extensions) {}

  void addStages(Stage from, Stage to);
  void applyEdits();

private:
  /// All texts were checked when the command line was read.
  void add(StringRef text) { (void)parsePassPipeline(text, pm); }
  void addInserted(InsertionPoint point);
  bool addOwn(Stage stage);
  void addLowering(Stage to);
  void addTraining();
  MMIXPipelineOptions getMMIXOptions();

  OpPassManager &pm;
  const CompileOptions &options;
  const Extensions &extensions;
  /// The numbers of the steps that edits leave alone.
  llvm::DenseSet<size_t> inserted;
};

} // namespace

void PipelineBuilder::addInserted(InsertionPoint point) {
  for (const auto &[where, text] : extensions.insertions) {
    if (where != point)
      continue;
    size_t first = splitPipeline(pm).size();
    add(text);
    inserted.insert_range(llvm::seq(first, splitPipeline(pm).size()));
  }
}

/// Adds the user's passes for a stage. Returns false if the default ones are to
/// run, as they do after the LLVM dialect unless the pipeline goes on for this
/// target.
bool PipelineBuilder::addOwn(Stage stage) {
  if (!extensions.ownPipeline)
    return false;
  ArrayRef<PipelineStep> steps = *extensions.ownPipeline;
  bool isForMMIX = llvm::any_of(steps, [](const PipelineStep &step) {
    return StringRef(step.passName).contains("mmix");
  });
  if (stage > Stage::LLVMDialect &&
      isForMMIX != (options.target == Target::MMIX))
    return false;

  bool hasAdded = false;
  Stage current = Stage::SCF;
  for (const PipelineStep &step : steps) {
    current = step.passName == "convert-llvm-to-mmix"
                  ? Stage::MMIXDialect
                  : std::max(current, getStageBegunBy(step.passName));
    if (current != stage)
      continue;
    add(step.text);
    hasAdded = true;
  }
  return hasAdded || stage <= Stage::LLVMDialect;
}

void PipelineBuilder::addLowering(Stage to) {
  if (extensions.ownPipeline && options.checks &&
      !hasPass(*extensions.ownPipeline, "prev-insert-checks"))
    pm.addPass(createInsertChecksPass());
  // C code may use what an object file defines.
  bool isWhole = to != Stage::Object && options.getLinkerArguments().empty();
  if (!addOwn(Stage::SCF))
    populateLowerToSCF(pm, {options.optLevel > 0, options.checks, isWhole,
                            options.wantsDwarf(to)});
}

void PipelineBuilder::addTraining() {
  if (!options.trainingInput.empty())
    pm.addPass(createTrainingPass(options));
}

MMIXPipelineOptions PipelineBuilder::getMMIXOptions() {
  return {options.optLevel, options.mmixRegisters,
          [this](OpPassManager &) {
            addInserted(InsertionPoint::BeforeAllocation);
          },
          [this](OpPassManager &) {
            addInserted(InsertionPoint::AfterAllocation);
          }};
}

void PipelineBuilder::addStages(Stage from, Stage to) {
  auto passes = [&](Stage stage) { return from < stage && stage <= to; };
  bool isMMIX = options.target == Target::MMIX;

  if (passes(Stage::Prev))
    addInserted(InsertionPoint::Prev);
  if (to == Stage::Prev && options.checks)
    pm.addPass(createInsertChecksPass());
  if (passes(Stage::SCF)) {
    addLowering(to);
    addInserted(InsertionPoint::SCF);
  }
  if (passes(Stage::LLVMDialect)) {
    if (!addOwn(Stage::LLVMDialect))
      populateLowerToLLVM(pm, {options.optLevel > 0});
    addInserted(InsertionPoint::LLVMDialect);
  }
  if (passes(Stage::LLVM)) {
    if (isMMIX && options.optLevel == 2)
      addTraining();
    if (!addOwn(Stage::LLVM)) {
      if (isMMIX)
        populatePrepareForMMIX(pm, getMMIXOptions());
      else
        pm.addPass(createCreateEntryPointPass());
    }
    // Each copy of a branch that LLVM has made now gets counts of its own.
    addTraining();
  }
  if (passes(Stage::MMIXDialect) && isMMIX && !addOwn(Stage::MMIXDialect))
    populateMMIXBackEnd(pm, getMMIXOptions());
}

void PipelineBuilder::applyEdits() {
  if (extensions.disabledPasses.empty() && extensions.replacements.empty())
    return;
  llvm::StringMap<StringRef> edits;
  for (const std::string &name : extensions.disabledPasses)
    edits[name] = "";
  for (const auto &[name, text] : extensions.replacements)
    edits[name] = text;
  std::vector<PipelineStep> steps = splitPipeline(pm);
  pm.clear();
  for (auto [number, step] : llvm::enumerate(steps)) {
    auto edit = edits.find(step.passName);
    add(edit == edits.end() || inserted.contains(number) ? step.text
                                                         : edit->second);
  }
}

void prev::populateStages(OpPassManager &pm, const CompileOptions &options,
                          Stage from, Stage to) {
  PipelineBuilder builder(pm, options);
  builder.addStages(from, to);
  builder.applyEdits();
}

static std::vector<PipelineStep> listSteps(const CompileOptions &options,
                                           Stage to) {
  OpPassManager pm(ModuleOp::getOperationName(),
                   OpPassManager::Nesting::Implicit);
  populateStages(pm, options, Stage::AST, to);
  return splitPipeline(pm);
}

void prev::warnOfIdleOptions(const CompileOptions &options) {
  const Extensions &extensions = options.extensions;
  if (!extensions.editsPipeline())
    return;
  CompileOptions unedited = options;
  unedited.extensions = {};
  unedited.extensions.ownPipeline = extensions.ownPipeline;
  std::vector<PipelineStep> steps = listSteps(unedited, Stage::Executable);
  std::vector<std::string> edited = extensions.disabledPasses;
  llvm::append_range(edited, llvm::make_first_range(extensions.replacements));
  for (const std::string &name : edited)
    if (!hasPass(steps, name))
      reportWarning(
          "the pass '" + name +
          "' is not in this pipeline; --print-pipeline shows what is");
  if (extensions.ownPipeline && options.wantsDwarf(Stage::Executable) &&
      !hasPass(steps, "prev-add-debug-info"))
    reportWarning("-g needs the pass 'prev-add-debug-info', which is not in "
                  "this pipeline");
}

void prev::reportMissingLowerings(const CompileOptions &options, Stage to,
                                  bool usesLoopStack) {
  if (!options.extensions.editsPipeline())
    return;
  CompileOptions plain;
  plain.target = options.target;
  plain.optLevel = 0;
  std::vector<PipelineStep> steps = listSteps(options, to);
  SmallVector<StringRef> needless = {"prev-internalize", "symbol-dce"};
  if (!usesLoopStack)
    needless.push_back("convert-loop-stack");
  // An allocator of one's own is expected, and has errors of its own.
  if (llvm::is_contained(
          llvm::make_first_range(options.extensions.replacements),
          "mmix-allocate-registers"))
    needless.push_back("mmix-allocate-registers");
  SmallVector<std::string> missing;
  for (const PipelineStep &step : listSteps(plain, to))
    if (!hasPass(steps, step.passName) &&
        !llvm::is_contained(needless, step.passName) &&
        !llvm::is_contained(missing, quote(step.passName)))
      missing.push_back(quote(step.passName));
  if (!missing.empty())
    reportError("the pipeline leaves out " + listInWords(missing, "and") +
                ", which the default one has at every level");
}

std::unique_ptr<PassManager>
prev::createPassManager(MLIRContext &context, const CompileOptions &options) {
  auto pm = std::make_unique<PassManager>(
      &context, ModuleOp::getOperationName(), PassManager::Nesting::Implicit);
  bool verifiesEach = options.verifyEach || options.extensions.addsPasses();
  pm->enableVerifier(verifiesEach);
  namePassesInCrashReports(*pm, verifiesEach || options.checkSemantics);
  return pm;
}
