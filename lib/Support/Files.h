//===- Files.h - How the tools read and write -------------------*- C++ -*-===//

#ifndef PREV_SUPPORT_FILES_H
#define PREV_SUPPORT_FILES_H

#include "llvm/Support/Error.h"
#include "llvm/Support/LogicalResult.h"
#include "llvm/Support/MemoryBuffer.h"

namespace prev {

/// Reads a file, or stdin for `-`. Reports an error and returns null if not.
std::unique_ptr<llvm::MemoryBuffer> readInput(llvm::StringRef path);

/// Returns the next byte of stdin for a program that runs, or -1 at its end. A
/// failure to read ends the process with a run-time error.
int readProgramByte();

/// Lets whatever reads stdin from now on read these bytes.
llvm::LogicalResult replaceStandardInput(llvm::StringRef bytes);

/// Returns true if writing to `output` would destroy the file `input`.
bool wouldOverwrite(llvm::StringRef output, llvm::StringRef input);

/// Writes a file, or stdout for `-`. An existing file is replaced whole or not
/// at all, and a symbolic link stays one.
llvm::LogicalResult writeOutput(llvm::StringRef path, llvm::StringRef contents,
                                bool executable = false);

/// Makes a new folder in `TMPDIR`, and returns its path.
llvm::Expected<std::string> createTemporaryFolder(llvm::StringRef prefix);

/// Returns the descriptor of a new file that has no name, or -1.
int createFileInMemory(llvm::StringRef contents);

} // namespace prev

#endif // PREV_SUPPORT_FILES_H
