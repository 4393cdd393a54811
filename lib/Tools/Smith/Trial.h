//===- Trial.h - One program, compiled and run in many ways -----*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_TRIAL_H
#define PREV_TOOLS_SMITH_TRIAL_H

#include "Tools/Smith/Specimen.h"

namespace prev::smith {

/// One way to compile and run a program.
struct Setting {
  /// Returns the options that make `prev run` do the same.
  std::vector<std::string> getFlags() const;
  /// Returns the setting for the text of the detour.
  Setting afterDetour() const;

  CompileOptions options;
  /// For the interpreter: run the LLVM dialect, where a false promise shows.
  bool isLowered = false;
  /// A stage whose text is written, and then compiled as a user's file is.
  std::optional<Stage> detour = std::nullopt;
};

/// Returns each target, at one level or at all, and for some seeds a detour.
std::vector<Setting> listSettings(const Recipe &recipe,
                                  llvm::ArrayRef<Target> targets,
                                  const Extensions &extensions,
                                  bool hasEveryLevel);

struct Failure {
  enum Kind { WrongResult = 1, NoEnd, Refusal, Crash };

  Kind kind;
  Setting setting;
  std::string description;
};

/// Returns the first setting in which the program does not do as it must.
std::optional<Failure> runTrial(const Specimen &specimen,
                                llvm::ArrayRef<Setting> settings);

/// Returns the text of a setting's detour, or nothing if it cannot be made.
std::string printDetour(const Specimen &specimen, const Setting &setting);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_TRIAL_H
