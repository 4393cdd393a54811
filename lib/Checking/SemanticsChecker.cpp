//===- SemanticsChecker.cpp - Finds the pass that is wrong ----------------===//

#include "Checking/SemanticsChecker.h"
#include "Checking/Execution.h"
#include "Interpreter/Interpreter.h"
#include "Support/Files.h"
#include "Transforms/PassTraits.h"

#include "mlir/IR/AsmState.h"
#include "mlir/IR/Verifier.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassManager.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Threading.h"

using namespace mlir;
using namespace prev;
namespace cl = llvm::cl;

CheckFlags::CheckFlags(cl::SubCommandGroup &commands)
    : isEnabled("check-semantics", cl::sub(commands),
                cl::desc("Run the program after each pass, and name the first "
                         "that changes its meaning")),
      inputPath("check-input", cl::sub(commands), cl::value_desc("FILE"),
                cl::desc("The input of those runs (default: stdin)")),
      maxSteps("check-steps", cl::sub(commands), cl::value_desc("N"),
               cl::init(CheckOptions().maxSteps),
               cl::desc("Give up on a run after N steps (default: 10^9)")),
      directory("check-dir", cl::sub(commands), cl::value_desc("DIR"),
                cl::desc("Where to write the IR around a faulty pass")) {}

FailureOr<std::optional<CheckOptions>> CheckFlags::getOptions() const {
  if (!isEnabled) {
    if (inputPath.empty() && directory.empty() && !maxSteps.getNumOccurrences())
      return std::optional<CheckOptions>();
    reportError("--check-input, --check-steps and --check-dir need "
                "--check-semantics");
    return failure();
  }
  CheckOptions options = {std::nullopt, maxSteps, directory, {}};
  if (!inputPath.empty()) {
    std::unique_ptr<llvm::MemoryBuffer> buffer = readInput(inputPath);
    if (!buffer)
      return failure();
    options.input = buffer->getBuffer();
  }
  return std::optional(options);
}

namespace {

struct Checkpoint : PassWrapper<Checkpoint, OperationPass<ModuleOp>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(Checkpoint)

  explicit Checkpoint(std::function<LogicalResult(ModuleOp)> check)
      : check(std::move(check)) {}

  StringRef getName() const override { return "CheckSemantics"; }
  void runOnOperation() override {
    markAllAnalysesPreserved();
    if (failed(check(getOperation())))
      signalPassFailure();
  }

  std::function<LogicalResult(ModuleOp)> check;
};

} // namespace

LogicalResult SemanticsChecker::instrument(PassManager &pm) {
  if (pm.getOpAnchorName() != ModuleOp::getOperationName()) {
    reportError("--check-semantics needs a pipeline on 'builtin.module'");
    return llvm::failure();
  }
  std::vector<PipelineStep> steps = splitPipeline(pm);
  pm.clear();
  // Each check verifies, so that it can name the pass.
  pm.enableVerifier(false);
  pm.addPass(std::make_unique<Checkpoint>(
      [this](ModuleOp module) { return checkProgram(module); }));
  for (const PipelineStep &step : steps) {
    if (failed(parsePassPipeline(step.text, pm)))
      return fail(Inconclusive, "'" + step.passName +
                                    "' is not a registered pass, so it cannot "
                                    "be run by itself");
    pm.addPass(std::make_unique<Checkpoint>(
        [this, step](ModuleOp module) { return checkPass(module, step); }));
  }
  return success();
}

/// Locations count, as run-time errors have them.
static std::string print(ModuleOp module, bool isValid = true) {
  std::string text;
  llvm::raw_string_ostream os(text);
  OpPrintingFlags flags = OpPrintingFlags().assumeVerified().enableDebugInfo();
  // The search for aliases would follow a null operand.
  if (!isValid)
    flags.printGenericOpForm().useLocalScope();
  AsmState state(module, flags);
  module->print(os, state);
  return text;
}

LogicalResult SemanticsChecker::fail(ExitStatus status, const Twine &message) {
  failure = status;
  reportError((status == Inconclusive ? "the check is inconclusive: " : "") +
              message);
  return llvm::failure();
}

StringRef SemanticsChecker::getInput() const {
  return options.input ? *options.input : record;
}

/// Only what the program asks for is read, so that it does not wait in vain.
FailureOr<Outcome> SemanticsChecker::runFirst(ModuleOp module) {
  // The simulator cannot tell whether the program will read.
  hasAskedForInput = !options.input && isAllocated(module);
  if (hasAskedForInput)
    if (std::unique_ptr<llvm::MemoryBuffer> buffer = readInput("-"))
      options.input = buffer->getBuffer();
  if (options.input)
    return execute(module, *options.input, options.maxSteps, options.arguments);

  // An earlier program of the same file may have read less.
  size_t position = 0;
  auto read = [&]() -> int {
    hasAskedForInput = true;
    int byte = position < record.size() || options.isStdinTaken
                   ? EOF
                   : readProgramByte();
    if (byte != EOF)
      record += static_cast<char>(byte);
    return position < record.size() ? static_cast<uint8_t>(record[position++])
                                    : -1;
  };
  return interp::run(module,
                     {read, nullptr, options.maxSteps, options.arguments});
}

LogicalResult SemanticsChecker::checkProgram(ModuleOp module) {
  std::string text = print(module);
  if (text == before)
    return success();
  before = std::move(text);
  FailureOr<Outcome> outcome = runFirst(module);
  if (failed(outcome))
    return fail(Inconclusive, "the program cannot be run");
  expected = *outcome;
  if (hasAskedForInput && options.isStdinTaken)
    return fail(Inconclusive,
                "the program may read, but came from stdin itself; "
                "give it its input with --check-input");
  if (expected.ending == Outcome::Defined)
    return success();

  llvm::errs() << expected.error << expected.notes;
  if (expected.ending == Outcome::StepLimit)
    return fail(Inconclusive, "the program reaches the limit of --check-steps "
                              "before any pass has run");
  if (expected.ending == Outcome::Exhausted)
    return fail(FaultyProgram,
                "the program itself is faulty, or needs more than "
                "PREV_STACK_MIB or PREV_HEAP_MIB allows; no pass has run");
  return fail(FaultyProgram,
              "the program itself is faulty, before any pass has "
              "run, so no pass can be judged by it");
}

LogicalResult SemanticsChecker::checkPass(ModuleOp module,
                                          const PipelineStep &step) {
  ++passCount;
  std::string pass = "pass '" + step.passName + "'";
  if (failed(verify(module))) {
    (void)fail(MeaningChanged, pass + " left IR that is not valid");
    writeEvidence(step, print(module, /*isValid=*/false));
    return llvm::failure();
  }
  std::string after = print(module);
  if (after == before)
    return success();
  ++changeCount;

  FailureOr<Outcome> actual =
      execute(module, getInput(), options.maxSteps, options.arguments);
  if (succeeded(actual) && mayStopPrograms(step.passName) &&
      actual->ending == Outcome::Defined && !actual->error.empty() &&
      StringRef(expected.output).starts_with(actual->output))
    expected = *actual;
  Agreement agreement =
      succeeded(actual) ? compare(expected, *actual) : Agreement::Unknown;
  if (agreement == Agreement::Same) {
    before = std::move(after);
    return success();
  }

  if (failed(actual) && isAllocated(module))
    (void)fail(MeaningChanged, pass + " left code that is not valid");
  else if (failed(actual))
    (void)fail(Inconclusive, "the program cannot be run after " + pass);
  else if (agreement == Agreement::Unknown)
    (void)fail(Inconclusive, "the program reaches a limit after " + pass);
  else
    (void)fail(MeaningChanged, pass + " changed the meaning of the program");
  if (succeeded(actual))
    printDifference(llvm::errs(), expected, *actual, "before:", "after: ");
  writeEvidence(step, after);
  return llvm::failure();
}

void SemanticsChecker::writeEvidence(const PipelineStep &step,
                                     StringRef after) const {
  std::string directory = options.directory;
  if (llvm::Error error =
          directory.empty()
              ? createTemporaryFolder("prev-check").moveInto(directory)
              : llvm::errorCodeToError(
                    llvm::sys::fs::create_directories(directory)))
    return reportError("cannot keep the IR: " + toString(std::move(error)));
  auto path = [&](StringRef name) { return (directory + "/" + name).str(); };

  std::vector<std::string> words = {"prev-opt"};
  llvm::append_range(words, options.pluginFlags);
  words.push_back("--pass-pipeline=builtin.module(" + step.text + ")");
  words.emplace_back("--check-semantics");
  words.push_back("--check-input=" + path("input"));
  if (options.maxSteps != CheckOptions().maxSteps)
    words.push_back("--check-steps=" + std::to_string(options.maxSteps));
  words.push_back(path("before.mlir"));
  std::string command = quoteCommand(words);
  SmallString<128> here;
  if (llvm::sys::fs::current_path(here))
    here = ".";

  if (failed(writeOutput(path("before.mlir"), before)) ||
      failed(writeOutput(path("after.mlir"), after)) ||
      failed(writeOutput(path("input"), getInput())) ||
      failed(writeOutput(path("reproduce"),
                         "#!/bin/sh\ncd " + quoteCommand(here.str().str()) +
                             " || exit\n" + command + "\n",
                         /*executable=*/true)))
    return;
  reportNote("the IR is in " + path("before.mlir") + " and " +
             path("after.mlir"));
  reportNote("to see it again: " + command);
}

void SemanticsChecker::reportSuccess() const {
  reportNote("the meaning is kept: " + Twine(changeCount) + " of " +
             Twine(passCount) + " passes changed the IR");
}
