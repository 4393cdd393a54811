//===- Interpreter.h - Runs IR of any stage ---------------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_INTERPRETER_H
#define PREV_INTERPRETER_INTERPRETER_H

#include "Support/Outcome.h"

#include "mlir/IR/BuiltinOps.h"

namespace prev::interp {

struct RunOptions {
  /// Gives the next byte of input, or -1.
  llvm::function_ref<int()> read;
  /// If null, the output is kept in the outcome.
  llvm::raw_ostream *output = nullptr;
  uint64_t maxSteps = UINT64_MAX;
  /// The program's name first.
  llvm::ArrayRef<std::string> arguments = {};
};

/// Runs a verified module. Fails, with an error, before any of it has run if it
/// has no entry or may reach an op that has no meaning here.
llvm::FailureOr<Outcome> run(mlir::ModuleOp module, const RunOptions &options);

} // namespace prev::interp

#endif // PREV_INTERPRETER_INTERPRETER_H
