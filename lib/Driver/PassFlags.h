//===- PassFlags.h - MLIR's options for watching passes ---------*- C++ -*-===//

#ifndef PREV_DRIVER_PASSFLAGS_H
#define PREV_DRIVER_PASSFLAGS_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/Support/LogicalResult.h"

namespace prev {

/// Declares the `--mlir-…` options. They can name only the passes that are
/// registered by now.
void registerPassFlags();

/// That takes as long as a small compilation, so this does it, after loading
/// the plugins, only if the arguments have such an option. Returns whether they
/// do.
llvm::FailureOr<bool>
registerPassFlagsIfUsed(llvm::ArrayRef<const char *> arguments);

/// Serves `--mlir-pass-statistics`, by printing LLVM's counters when it ends.
/// MLIR's own count nothing in a release build of MLIR, such as Debian's.
class StatisticsReport {
public:
  StatisticsReport();
  ~StatisticsReport();

private:
  bool isWanted = false;
};

} // namespace prev

#endif // PREV_DRIVER_PASSFLAGS_H
