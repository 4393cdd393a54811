//===- CommandLine.h - Options that the tools share -------------*- C++ -*-===//

#ifndef PREV_DRIVER_COMMANDLINE_H
#define PREV_DRIVER_COMMANDLINE_H

#include "Driver/Commands.h"
#include "Support/Choices.h"

#include "llvm/Support/CommandLine.h"

namespace prev {

/// Declares the options of `CompileOptions`, for a tool or its subcommands.
class CompileFlags {
public:
  explicit CompileFlags(llvm::cl::SubCommandGroup &commands);

  /// Reports a wrong call, and returns nothing, if the options do not agree.
  std::optional<CompileOptions> getOptions() const;
  void setTarget(Target value) { target = value; }

private:
  llvm::LogicalResult readWarnings(FrontendOptions &options) const;
  llvm::LogicalResult readLinkerInputs(CompileOptions &options) const;
  llvm::LogicalResult readTraining(CompileOptions &options) const;
  llvm::LogicalResult readPasses(CompileOptions &options) const;

  enum class Format { Text, JSON };
  enum class CPU { Generic, Native };
  enum Level { O0, O1, O2 };

  Texts texts;
  llvm::cl::opt<std::string> input;
  llvm::cl::list<std::string> otherInputs;
  llvm::cl::list<std::string> libraries;
  llvm::cl::list<std::string> libraryPaths;
  llvm::cl::list<std::string> includeDirectories;
  llvm::cl::list<std::string> macros;
  Choice<const LanguageInfo *> language;
  llvm::cl::opt<std::string> entry;
  Choice<Target> target;
  llvm::cl::opt<unsigned> mmixRegisters;
  llvm::cl::opt<Level> level;
  llvm::cl::opt<bool> debugInfo;
  llvm::cl::opt<bool> checks;
  llvm::cl::opt<bool> strict;
  Choice<Rounding> division;
  llvm::cl::list<std::string> warnings;
  llvm::cl::opt<unsigned> errorLimit;
  Choice<Format> format;
  Choice<CPU> cpu;
  llvm::cl::opt<bool> verifyEach;
  llvm::cl::opt<std::string> trainingInput;
  llvm::cl::opt<unsigned> trainingSeconds;
  ExtensionFlags extensionFlags;
  CheckFlags checkFlags;
};

} // namespace prev

#endif // PREV_DRIVER_COMMANDLINE_H
