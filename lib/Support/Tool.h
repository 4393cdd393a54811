//===- Tool.h - What the command-line tools share ---------------*- C++ -*-===//

#ifndef PREV_SUPPORT_TOOL_H
#define PREV_SUPPORT_TOOL_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/Twine.h"
#include "llvm/Support/LogicalResult.h"

namespace prev {

/// While this is set, the tools serve small blocks from a heap of their own.
inline bool wantsSmallBlocks = false;

/// A program that is run ends with a status of its own.
enum ExitStatus {
  Success = 0,
  Rejected = 1,
  WrongCall = 2,
  // What `--check-semantics` finds.
  MeaningChanged = 3,
  Inconclusive = 4,
  FaultyProgram = 70
};

/// Runs the body of a tool, on a stack that is deep enough for any program
/// within the front end's limits, and with a report if it crashes.
int runTool(llvm::StringRef name, llvm::ArrayRef<const char *> arguments,
            llvm::function_ref<int(llvm::ArrayRef<const char *>)> body);

/// Returns the bytes that `ulimit -v` or `ulimit -d` allows, if either is set.
std::optional<uint64_t> getMemoryLimit();

/// Makes `exit` skip the clean-up that has been registered so far, which takes
/// longer than a short program. What is registered later still runs.
void skipCleanUpAtExit();

/// Hides from `--help` the options that exist so far, which are LLVM's.
void hideLibraryOptions();

llvm::LogicalResult parseCommandLine(llvm::ArrayRef<const char *> arguments,
                                     llvm::StringRef overview);

/// Prints `TOOL: error: MESSAGE`, for an error that has no place in a file.
void reportError(const llvm::Twine &message);
void reportWarning(const llvm::Twine &message);
void reportNote(const llvm::Twine &message);

/// Joins words so that a shell splits them again.
std::string quoteCommand(llvm::ArrayRef<std::string> words);

} // namespace prev

#endif // PREV_SUPPORT_TOOL_H
