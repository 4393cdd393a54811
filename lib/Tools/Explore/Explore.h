//===- Explore.h - The command `prev explore` -------------------*- C++ -*-===//

#ifndef PREV_TOOLS_EXPLORE_EXPLORE_H
#define PREV_TOOLS_EXPLORE_EXPLORE_H

#include "Driver/Commands.h"

namespace prev::explore {

struct RunOptions {
  /// If this is empty, a program that reads gets stdin, unless that is a
  /// terminal.
  std::string inputPath;
  uint64_t maxSteps;
};

/// Writes the page for the program of `options`, whose target is MMIX.
ExitStatus writePage(const CompileOptions &options, const RunOptions &run,
                     llvm::StringRef output);

} // namespace prev::explore

#endif // PREV_TOOLS_EXPLORE_EXPLORE_H
