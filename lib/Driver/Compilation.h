//===- Compilation.h - One file's way through the compiler ------*- C++ -*-===//

#ifndef PREV_DRIVER_COMPILATION_H
#define PREV_DRIVER_COMPILATION_H

#include "Support/Tool.h"
#include "prev/Dialect/PrevEnums.h"

namespace prev {

enum class InputKind { ByEnding, Prev19, IR };

/// In the order in which a program passes them.
enum class Stage {
  AST,
  Prev,
  SCF,
  LLVMDialect,
  LLVM,
  Assembly,
  Object,
  Executable
};

struct CompileOptions {
  std::string input;
  InputKind inputKind = InputKind::ByEnding;
  bool strict = false;
  Rounding division = Rounding::Trunc;
  unsigned optLevel = 2;
  bool checks = false;
  bool debugInfo = false;
};

// The three commands of `prev`. They report on stderr.

ExitStatus checkFile(const CompileOptions &options);

ExitStatus buildFile(const CompileOptions &options, Stage stage,
                     llvm::StringRef output);

/// Returns only if the program could not be started.
ExitStatus runFile(const CompileOptions &options);

} // namespace prev

#endif // PREV_DRIVER_COMPILATION_H
