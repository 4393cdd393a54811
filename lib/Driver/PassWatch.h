//===- PassWatch.h - Tells of passes that go wrong --------------*- C++ -*-===//

#ifndef PREV_DRIVER_PASSWATCH_H
#define PREV_DRIVER_PASSWATCH_H

namespace mlir {
class OpPassManager;
class PassManager;
} // namespace mlir

namespace prev {

/// Lets the report of a crash name the pass that was running.
void namePassesInCrashReports(mlir::PassManager &pm, bool verifiesEach);

/// Warns, once for each, of the passes in `pm` that are known to be wrong.
void warnOfUnsoundPasses(const mlir::OpPassManager &pm);

} // namespace prev

#endif // PREV_DRIVER_PASSWATCH_H
