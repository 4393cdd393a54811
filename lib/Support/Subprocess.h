//===- Subprocess.h - Runs what may crash or never end ----------*- C++ -*-===//

#ifndef PREV_SUPPORT_SUBPROCESS_H
#define PREV_SUPPORT_SUBPROCESS_H

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/StringRef.h"

#include <atomic>

namespace prev {

struct Finished {
  int status = 0;
  /// If not 0, the signal that ended the process.
  int signal = 0;
  std::string output;
  std::string errors;
};

/// Calls `body` in a copy of this process, which must have no other thread at
/// work, and returns the copy's number. The result of `body` is its exit
/// status.
int spawn(llvm::function_ref<int()> body);

/// Returns a counter that later copies of this process share with it.
std::atomic<uint64_t> *createSharedCounter();

/// Spawns a copy and waits, with the standard streams kept in memory, and a
/// limit on processor time. Starting afresh would take longer than a
/// compilation.
Finished runIsolated(llvm::StringRef input, unsigned seconds,
                     llvm::function_ref<int()> body);

/// Like `runIsolated`, for a program that may write without limit, wait or
/// fork. Only the end of its errors is kept, and none of its output. Its
/// children are waited for. If they all take some times `seconds` by the
/// clock, they end as if their processor time were up.
Finished runUnattended(llvm::StringRef input, unsigned seconds,
                       llvm::function_ref<int()> body);

/// Like `createFileInMemory`, for a child to inherit. The descriptor is never
/// that of a standard stream, even if one is closed.
int createFileForChild(llvm::StringRef contents = "");

} // namespace prev

#endif // PREV_SUPPORT_SUBPROCESS_H
