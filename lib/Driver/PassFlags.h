//===- PassFlags.h - MLIR's options for watching passes ---------*- C++ -*-===//

#ifndef PREV_DRIVER_PASSFLAGS_H
#define PREV_DRIVER_PASSFLAGS_H

namespace prev {

/// Declares the `--mlir-…` options. They can name only the passes that are
/// registered by now.
void registerPassFlags();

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
