//===- Clang.h - From C to LLVM IR ------------------------------*- C++ -*-===//

#ifndef PREV_DRIVER_CLANG_H
#define PREV_DRIVER_CLANG_H

#include "Driver/Commands.h"

#include "llvm/Support/MemoryBuffer.h"

namespace prev {

struct ClangJob {
  llvm::StringRef path;
  /// Used in place of the file if that cannot be read a second time.
  std::optional<llvm::StringRef> text;
  Target target;
  /// Shows no warnings.
  bool isQuiet;
};

/// Runs the clang that matches our LLVM, and returns bitcode that has not been
/// optimised. Clang prints its own messages. Returns null if it fails.
std::unique_ptr<llvm::MemoryBuffer>
runClang(const ClangJob &job, const CompileOptions &options,
         std::vector<std::string> &includedFiles);

} // namespace prev

#endif // PREV_DRIVER_CLANG_H
