//===- Compilation.h - One file's way through the compiler ------*- C++ -*-===//

#ifndef PREV_DRIVER_COMPILATION_H
#define PREV_DRIVER_COMPILATION_H

#include "Driver/Commands.h"
#include "prev/Frontend/DiagnosticPrinter.h"
#include "prev/Frontend/Frontend.h"

#include "llvm/Support/SourceMgr.h"

namespace mlir {
class OpPassManager;
} // namespace mlir

namespace prev {

/// Takes the input as far as it goes in MLIR.
class Compilation {
public:
  explicit Compilation(const CompileOptions &options);
  ~Compilation();

  /// Reads the input. Failing at that is a wrong call, not a rejected program.
  llvm::LogicalResult open();
  llvm::LogicalResult check();
  llvm::LogicalResult printSyntaxTree(llvm::raw_ostream &os);
  /// Makes the module, without running any pass.
  llvm::LogicalResult import();
  /// Runs the passes that come before `stage` is written.
  llvm::LogicalResult lowerTo(Stage stage);
  llvm::LogicalResult prepareToInterpret();
  /// Returns the status that tells why one of those two failed.
  ExitStatus getFailure() const {
    return checker ? checker->getFailure() : Rejected;
  }
  /// Returns null without `--check-semantics`.
  const SemanticsChecker *getChecker() const {
    return checker ? &*checker : nullptr;
  }

  const CompileOptions &getOptions() const { return options; }
  /// Returns true if only our own front end and pipelines make the IR. Tests
  /// verify what those give, so each compilation need not.
  bool isRoutine() const;
  /// Returns true if the front end has read this file for an `#include`.
  bool hasIncluded(llvm::StringRef path) const;

  const LanguageInfo &getLanguage() const { return *language; }
  /// Lets LLVM IR be located in its own text, whatever it says of its source.
  void ignoreDebugInfo() { usesDebugInfo = false; }
  /// For C: returns a module like that of `import`, but for another target.
  mlir::OwningOpRef<mlir::ModuleOp> importFor(Target target, bool isQuiet);

  /// Returns null if the input is MLIR. Bitcode is given as its text.
  const SourceFile *getSource() const { return source ? &*source : nullptr; }
  mlir::ModuleOp getModule() const { return *module; }

private:
  llvm::LogicalResult checkHasMain();
  llvm::LogicalResult dropUnreachable();
  llvm::LogicalResult checkTargetCanTake(Stage stage);
  llvm::LogicalResult finish();
  llvm::LogicalResult
  runPasses(llvm::function_ref<void(mlir::OpPassManager &)> addPasses,
            bool obeysPassFlags = true);
  bool isMMIXDialect();

  const CompileOptions &options;
  const LanguageInfo *language = nullptr;
  bool usesDebugInfo = true;
  FrontendOptions frontendOptions;
  mlir::MLIRContext context;
  /// The input is in one of these two.
  std::optional<SourceFile> source;
  llvm::SourceMgr irBuffers;
  std::vector<std::string> includedFiles;
  std::optional<DiagnosticPrinter> sourceDiagnostics;
  std::optional<mlir::SourceMgrDiagnosticHandler> irDiagnostics;
  std::optional<JSONDiagnosticPrinter> jsonDiagnostics;
  mlir::OwningOpRef<mlir::ModuleOp> module;
  std::optional<SemanticsChecker> checker;
};

// What each target makes of a compilation that has been lowered to `stage`,
// which is LLVM IR or later. To run, it has been lowered to an executable.

std::optional<std::string> emitNative(Compilation &compilation, Stage stage);
int runNative(Compilation &compilation);

std::optional<std::string> emitMMIX(Compilation &compilation, Stage stage);
int runMMIX(Compilation &compilation, const mmix::SimulatorOptions &options);

int runInterpreter(Compilation &compilation, uint64_t maxSteps);

} // namespace prev

#endif // PREV_DRIVER_COMPILATION_H
