//===- prev-opt.cpp - Runs passes on IR -----------------------------------===//

#include "Checking/SemanticsChecker.h"
#include "Driver/IRInput.h"
#include "Driver/PassFlags.h"
#include "Driver/PassWatch.h"
#include "Driver/Plugins.h"
#include "Driver/Training.h"
#include "Support/Files.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"
#include "tools/Multicall.h"

#include "mlir/IR/DialectRegistry.h"
#include "mlir/IR/MLIRContext.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Tools/mlir-opt/MlirOptMain.h"
#include "llvm/Support/CommandLine.h"

using namespace llvm;
using namespace prev;

/// What is wrong with a pipeline is wrong with the call, and has no location.
static LogicalResult addPasses(const mlir::MlirOptMainConfig &config,
                               mlir::PassManager &pm) {
  mlir::ScopedDiagnosticHandler handler(
      pm.getContext(), [](mlir::Diagnostic &diagnostic) {
        std::string text = diagnostic.str();
        StringRef message = StringRef(text).rtrim();
        reportError("cannot make the pipeline" +
                    Twine(message.empty() ? "" : ": ") + message);
      });
  return config.setupPassPipeline(pm);
}

/// Upstream's `main` would list LLVM's options, end a wrong call with status 1,
/// and delete the old output when a pass fails.
int prev::runOpt(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  // Upstream would go on without a plugin that it cannot load.
  std::optional<SplitArguments> split = loadPluginsEarly(arguments);
  if (!split)
    return WrongCall;
  mlir::DialectRegistry registry;
  registerDialectsAndPlugins(registry);
  registerPasses();
  registerTrainingPass();

  cl::opt<std::string> input(cl::Positional, cl::init("-"), cl::desc("FILE"));
  cl::opt<std::string> output("o", cl::init("-"), cl::value_desc("OUT"),
                              cl::desc("Where to write (default: stdout)"));
  cl::SubCommandGroup commands = {&cl::SubCommand::getTopLevel()};
  CheckFlags checkFlags(commands);
  mlir::MlirOptMainConfig::registerCLOptions(registry);
  registerPassFlags();
  if (failed(
          parseCommandLine(split->others, "runs passes on IR of any stage\n")))
    return WrongCall;

  auto config = mlir::MlirOptMainConfig::createFromCLOptions();
  if (config.shouldShowDialects()) {
    interleave(registry.getDialectNames(), outs(), "\n");
    outs() << '\n';
    return Success;
  }
  if (config.shouldListPasses()) {
    mlir::printRegisteredPasses();
    return Success;
  }

  std::unique_ptr<MemoryBuffer> buffer = readInput(input);
  FailureOr<std::optional<CheckOptions>> check = checkFlags.getOptions();
  if (!buffer || failed(check))
    return WrongCall;
  std::optional<SemanticsChecker> checker;
  if (*check) {
    (*check)->pluginFlags = split->pluginFlags;
    (*check)->isStdinTaken = input == "-";
    checker.emplace(**check);
  }
  bool isPipelineWrong = false;
  config.setPassPipelineSetupFn([&, plain = config](mlir::PassManager &pm) {
    isPipelineWrong = failed(addPasses(plain, pm));
    warnOfUnsoundPasses(pm);
    namePassesInCrashReports(pm, plain.shouldVerifyPasses());
    return failure(isPipelineWrong ||
                   (checker && failed(checker->instrument(pm))));
  });

  StatisticsReport statistics;
  std::string contents;
  raw_string_ostream os(contents);
  if (failed(
          mlir::MlirOptMain(os, decodeIR(std::move(buffer)), registry, config)))
    return isPipelineWrong ? WrongCall
           : checker       ? checker->getFailure()
                           : Rejected;
  if (checker)
    checker->reportSuccess();
  return succeeded(writeOutput(output, contents)) ? Success : WrongCall;
}
