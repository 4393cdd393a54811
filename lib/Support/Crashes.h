//===- Crashes.h - What a tool says when it crashes -------------*- C++ -*-===//

#ifndef PREV_SUPPORT_CRASHES_H
#define PREV_SUPPORT_CRASHES_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"

namespace prev {

/// From now on, a crash prints each `llvm::PrettyStackTraceEntry` of its thread
/// and this command. The process then dies of the same signal.
void reportCrashes(llvm::ArrayRef<const char *> arguments);

/// Lets this thread report a crash even when its stack is exhausted.
void prepareThreadForCrashReport();

/// Stdin cannot be read twice, so a report saves what has been read of it.
void keepInputForCrashReport(llvm::StringRef bytes);

} // namespace prev

#endif // PREV_SUPPORT_CRASHES_H
