//===- Execution.h - Runs of a module, and how they differ ------*- C++ -*-===//

#ifndef PREV_CHECKING_EXECUTION_H
#define PREV_CHECKING_EXECUTION_H

#include "Support/Outcome.h"

#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Returns true if the module is MMIX code that has its registers.
bool isAllocated(mlir::ModuleOp module);

/// Runs IR of any stage and leaves it as it is: in the simulator if it has
/// registers, and otherwise in the interpreter. Reports an error if it cannot.
llvm::FailureOr<Outcome> execute(mlir::ModuleOp module, llvm::StringRef input,
                                 uint64_t maxSteps,
                                 llvm::ArrayRef<std::string> arguments = {});

/// Runs MMIX code that the whole back end has finished.
llvm::FailureOr<Outcome> simulate(mlir::ModuleOp module, llvm::StringRef input,
                                  uint64_t maxSteps,
                                  llvm::ArrayRef<std::string> arguments = {});

enum class Agreement { Same, Different, Unknown };

/// `expected` has ended in a defined way. A run that a limit cut short can
/// differ from it, but never agrees with it.
Agreement compare(const Outcome &expected, const Outcome &actual);

/// Prints what differs, under two labels of the same length.
void printDifference(llvm::raw_ostream &os, const Outcome &expected,
                     const Outcome &actual, llvm::StringRef expectedLabel,
                     llvm::StringRef actualLabel);

} // namespace prev

#endif // PREV_CHECKING_EXECUTION_H
