//===- SemanticsChecker.h - Finds the pass that is wrong --------*- C++ -*-===//

#ifndef PREV_CHECKING_SEMANTICSCHECKER_H
#define PREV_CHECKING_SEMANTICSCHECKER_H

#include "Checking/PipelineSteps.h"
#include "Support/Outcome.h"
#include "Support/Tool.h"

#include "mlir/IR/BuiltinOps.h"
#include "llvm/Support/CommandLine.h"

namespace mlir {
class PassManager;
} // namespace mlir

namespace prev {

struct CheckOptions {
  /// If there is none, the first run reads standard input.
  std::optional<std::string> input;
  uint64_t maxSteps = 1'000'000'000;
  /// Where the evidence goes; by default, in a new temporary directory.
  std::string directory;
  /// What `prev-opt` needs in order to know the passes.
  std::vector<std::string> pluginFlags;
  /// True if the program itself comes from standard input.
  bool isStdinTaken = false;
  /// The program's name first.
  std::vector<std::string> arguments = {};
};

/// Declares `--check-semantics` and the options that go with it.
class CheckFlags {
public:
  explicit CheckFlags(llvm::cl::SubCommandGroup &commands);

  /// Reports a wrong call and fails, or gives options if a check is asked for.
  llvm::FailureOr<std::optional<CheckOptions>> getOptions() const;

private:
  llvm::cl::opt<bool> isEnabled;
  llvm::cl::opt<std::string> inputPath;
  llvm::cl::opt<uint64_t> maxSteps;
  llvm::cl::opt<std::string> directory;
};

/// Runs a program before the first pass and after each that changes its IR. It
/// reports on stderr, and makes the pipeline fail at the first thing it finds.
class SemanticsChecker {
public:
  explicit SemanticsChecker(CheckOptions options)
      : options(std::move(options)) {}

  /// Rebuilds a pipeline of registered passes, with a check after each.
  llvm::LogicalResult instrument(mlir::PassManager &pm);

  /// Says that nothing was found, and how much was looked at.
  void reportSuccess() const;
  /// Returns why the pipeline failed: `Rejected` if not because of a check.
  ExitStatus getFailure() const { return failure; }
  /// Returns the input that the program is given.
  llvm::StringRef getInput() const;

private:
  llvm::LogicalResult checkProgram(mlir::ModuleOp module);
  llvm::LogicalResult checkPass(mlir::ModuleOp module,
                                const PipelineStep &step);
  llvm::FailureOr<Outcome> runFirst(mlir::ModuleOp module);
  llvm::LogicalResult fail(ExitStatus status, const llvm::Twine &message);
  void writeEvidence(const PipelineStep &step, llvm::StringRef after) const;

  CheckOptions options;
  /// What has been read of standard input, if that is the program's.
  std::string record;
  bool hasAskedForInput = false;
  Outcome expected;
  /// The last IR that was found right.
  std::string before;
  ExitStatus failure = Rejected;
  unsigned passCount = 0;
  unsigned changeCount = 0;
};

} // namespace prev

#endif // PREV_CHECKING_SEMANTICSCHECKER_H
