//===- CommandLine.h - Options that the tools share -------------*- C++ -*-===//

#ifndef PREV_DRIVER_COMMANDLINE_H
#define PREV_DRIVER_COMMANDLINE_H

#include "Driver/Compilation.h"

#include "llvm/Support/CommandLine.h"

namespace prev {

/// Declares the options of `CompileOptions`, for a tool or its subcommands.
class CompileFlags {
public:
  explicit CompileFlags(llvm::cl::SubCommandGroup &commands);

  CompileOptions getOptions() const;

private:
  enum Level { O0, O1, O2 };
  enum class Target { Native };

  llvm::cl::opt<std::string> input;
  llvm::cl::opt<InputKind> language;
  llvm::cl::opt<Target> target;
  llvm::cl::opt<Level> level;
  llvm::cl::opt<bool> debugInfo;
  llvm::cl::opt<bool> checks;
  llvm::cl::opt<bool> strict;
  llvm::cl::opt<Rounding> division;
};

} // namespace prev

#endif // PREV_DRIVER_COMMANDLINE_H
