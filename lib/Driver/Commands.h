//===- Commands.h - What the tools can be asked to do -----------*- C++ -*-===//

#ifndef PREV_DRIVER_COMMANDS_H
#define PREV_DRIVER_COMMANDS_H

#include "Checking/SemanticsChecker.h"
#include "Driver/Extensions.h"
#include "Frontend/Languages.h"
#include "Machine/Simulator.h"
#include "Support/Tool.h"

namespace prev {

enum class Target { Native, MMIX, Interpreter };

/// In the order in which a program passes them.
enum class Stage {
  AST,
  Prev,
  SCF,
  LLVMDialect,
  LLVM,
  MMIXDialect,
  Assembly,
  Object,
  Executable
};

struct CompileOptions {
  std::string input;
  /// Null if the ending of the input is to tell.
  const LanguageInfo *language = nullptr;
  /// For MLIR: the function to run, if it is not `main`.
  std::string entry;
  Target target = Target::Native;
  std::optional<unsigned> mmixRegisters;
  /// Its language is set from the one above.
  FrontendOptions frontend;
  bool jsonDiagnostics = false;
  unsigned optLevel = 2;
  bool checks = false;
  bool debugInfo = false;
  /// For `build`: use every instruction of this machine, as `run` does.
  bool forHostCPU = false;
  bool verifyEach = false;
  /// For `--train`; empty if there is to be no such run.
  std::string trainingInput;
  unsigned trainingSeconds = 60;
  /// MLIR's options for printing and timing passes are on the command line.
  bool hasPassFlags = false;
  Extensions extensions;
  std::optional<CheckOptions> checkSemantics;
  /// For C and LLVM IR: more files of the same program.
  std::vector<std::string> otherSources;
  /// Files of C, objects and archives; then `-L` and `-l` options.
  std::vector<std::string> otherInputs;
  std::vector<std::string> libraryOptions;
  /// For a program that is run.
  std::vector<std::string> arguments;

  /// Returns true if a debugger is to find its way in the code of `stage`.
  bool wantsDwarf(Stage stage) const {
    return debugInfo && target == Target::Native && stage >= Stage::LLVM;
  }
  /// Returns a running program's `argv`.
  std::vector<std::string> getCommandLine() const {
    std::vector<std::string> all = {input};
    llvm::append_range(all, arguments);
    return all;
  }
  std::vector<std::string> getLinkerArguments() const {
    std::vector<std::string> all = otherInputs;
    llvm::append_range(all, libraryOptions);
    return all;
  }
};

// The basic commands of `prev`. They report on stderr.

/// Prints the passes before `stage`, as `prev-opt --pass-pipeline` takes them.
ExitStatus printPipeline(const CompileOptions &options, Stage stage);

ExitStatus checkFile(const CompileOptions &options);

ExitStatus buildFile(const CompileOptions &options, Stage stage,
                     llvm::StringRef output);

/// Returns the program's status. A native program ends the process itself.
int runFile(const CompileOptions &options,
            const mmix::SimulatorOptions &simulator);

} // namespace prev

#endif // PREV_DRIVER_COMMANDS_H
