//===- Trial.h - One program, compiled and run in many ways -----*- C++ -*-===//

#ifndef PREV_SMITH_TRIAL_H
#define PREV_SMITH_TRIAL_H

#include "Driver/Commands.h"
#include "Smith/Tree.h"

namespace prev::smith {

/// One way to compile and run a program.
struct Setting {
  /// Returns the options that make `prev run` do the same.
  std::vector<std::string> getFlags() const;

  CompileOptions options;
  /// For the interpreter: run the LLVM dialect, where a false promise shows.
  bool isLowered = false;
};

/// Returns each target at each level, in each division mode that matters.
std::vector<Setting> listSettings(const Program &program, uint64_t seed,
                                  llvm::ArrayRef<Target> targets,
                                  const Extensions &extensions);

struct Failure {
  enum Kind { WrongResult = 1, NoEnd, Refusal, Crash };

  Kind kind;
  Setting setting;
  std::string description;
};

/// Returns the first setting in which the program does not do as it must.
std::optional<Failure> runTrial(const Program &program,
                                llvm::ArrayRef<Setting> settings);

/// Returns the source, and in comments its input and what it must do.
std::string printTest(const Program &program, Rounding division);

} // namespace prev::smith

#endif // PREV_SMITH_TRIAL_H
