//===- Tool.h - What the command-line tools share ---------------*- C++ -*-===//

#ifndef PREV_SUPPORT_TOOL_H
#define PREV_SUPPORT_TOOL_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/Support/LogicalResult.h"
#include "llvm/Support/MemoryBuffer.h"

namespace prev {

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
/// within the front end's limits.
int runTool(llvm::StringRef name, llvm::function_ref<int()> body);

/// Hides from `--help` the options that exist so far, which are LLVM's.
void hideLibraryOptions();

llvm::LogicalResult parseCommandLine(llvm::ArrayRef<const char *> arguments,
                                     llvm::StringRef overview);

/// Prints `TOOL: error: MESSAGE`, for an error that has no place in a file.
void reportError(const llvm::Twine &message);
void reportNote(const llvm::Twine &message);

/// Joins words so that a shell splits them again.
std::string quoteCommand(llvm::ArrayRef<std::string> words);

/// Reads a file, or stdin for `-`. Reports an error and returns null if not.
std::unique_ptr<llvm::MemoryBuffer> readInput(llvm::StringRef path);

/// Lets whatever reads stdin from now on read these bytes.
llvm::LogicalResult replaceStandardInput(llvm::StringRef bytes);

/// Writes a file, or stdout for `-`. An existing file is replaced whole or not
/// at all.
llvm::LogicalResult writeOutput(llvm::StringRef path, llvm::StringRef contents,
                                bool executable = false);

} // namespace prev

#endif // PREV_SUPPORT_TOOL_H
