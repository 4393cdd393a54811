//===- SimulatorFlags.h - The simulator's command-line options --*- C++ -*-===//

#ifndef PREV_MACHINE_SIMULATORFLAGS_H
#define PREV_MACHINE_SIMULATORFLAGS_H

#include "Machine/Simulator.h"

#include "llvm/Support/CommandLine.h"

namespace prev::mmix {

/// Declares the options of `SimulatorOptions`, for a tool or a subcommand.
class SimulatorFlags {
public:
  explicit SimulatorFlags(llvm::cl::SubCommand &command);

  /// The interpreter has a step limit too, but none of the others.
  bool needMMIX() const;
  bool limitSteps() const { return maxSteps.getNumOccurrences() > 0; }
  SimulatorOptions getOptions() const;

private:
  llvm::cl::opt<bool> stats;
  llvm::cl::opt<bool> trace;
  llvm::cl::opt<bool> profile;
  CacheFlag cache;
  llvm::cl::opt<uint64_t> maxSteps;
  llvm::cl::opt<unsigned> maxMemory;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_SIMULATORFLAGS_H
