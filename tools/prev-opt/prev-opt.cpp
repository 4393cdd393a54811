//===- prev-opt.cpp - Runs passes on IR -----------------------------------===//

#include "Checking/SemanticsChecker.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/AsmState.h"
#include "mlir/IR/DialectRegistry.h"
#include "mlir/IR/MLIRContext.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Support/Timing.h"
#include "mlir/Tools/mlir-opt/MlirOptMain.h"
#include "llvm/Support/CommandLine.h"

using namespace llvm;
using namespace prev;

/// Upstream keeps the values of these options to itself.
static std::vector<std::string>
findPluginFlags(ArrayRef<const char *> arguments) {
  std::vector<std::string> flags;
  bool needsValue = false;
  for (StringRef argument : arguments) {
    StringRef name = argument.ltrim('-').split('=').first;
    bool loads = name == "load-pass-plugin" || name == "load-dialect-plugin";
    if (loads || needsValue)
      flags.push_back(argument.str());
    needsValue = loads && !argument.contains('=');
  }
  return flags;
}

/// Upstream's `main` would list LLVM's options, end a wrong call with status 1,
/// and delete the old output when a pass fails.
static int optimize(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  mlir::DialectRegistry registry;
  registerDialects(registry);
  registerPasses();

  cl::opt<std::string> input(cl::Positional, cl::init("-"), cl::desc("FILE"));
  cl::opt<std::string> output("o", cl::init("-"), cl::value_desc("OUT"),
                              cl::desc("Where to write (default: stdout)"));
  cl::SubCommandGroup commands = {&cl::SubCommand::getTopLevel()};
  CheckFlags checkFlags(commands);
  mlir::MlirOptMainConfig::registerCLOptions(registry);
  mlir::registerAsmPrinterCLOptions();
  mlir::registerMLIRContextCLOptions();
  mlir::registerPassManagerCLOptions();
  mlir::registerDefaultTimingManagerCLOptions();
  if (failed(parseCommandLine(arguments, "runs passes on IR of any stage\n")))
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
    (*check)->pluginFlags = findPluginFlags(arguments);
    (*check)->isStdinTaken = input == "-";
    checker.emplace(**check);
    config.setPassPipelineSetupFn([&, plain = config](mlir::PassManager &pm) {
      return failure(failed(plain.setupPassPipeline(pm)) ||
                     failed(checker->instrument(pm)));
    });
  }

  std::string contents;
  raw_string_ostream os(contents);
  if (failed(mlir::MlirOptMain(os, std::move(buffer), registry, config)))
    return checker ? checker->getFailure() : Rejected;
  if (checker)
    checker->reportSuccess();
  return succeeded(writeOutput(output, contents)) ? Success : WrongCall;
}

int main(int argc, char **argv) {
  return runTool("prev-opt", [&] { return optimize({argv, argv + argc}); });
}
