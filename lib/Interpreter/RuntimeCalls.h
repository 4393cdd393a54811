//===- RuntimeCalls.h - The runtime library, as steps -----------*- C++ -*-===//

#ifndef PREV_INTERPRETER_RUNTIMECALLS_H
#define PREV_INTERPRETER_RUNTIMECALLS_H

#include "prev/Interpreter/Semantics.h"

#include "mlir/Interfaces/FunctionInterfaces.h"

namespace prev::interp {

/// Emits what the runtime's symbol `name` does. Returns false if there is no
/// such symbol, or it does not take such operands.
bool emitService(StepBuilder &builder, llvm::StringRef name,
                 llvm::ArrayRef<Slot> arguments, llvm::ArrayRef<Slot> results);

/// Emits what a function without a body does. Reports an error if the runtime
/// has no such function.
llvm::LogicalResult emitRuntimeCall(StepBuilder &builder,
                                    mlir::FunctionOpInterface callee,
                                    llvm::ArrayRef<Slot> arguments,
                                    llvm::ArrayRef<Slot> results);

/// Does what C's `abort` does.
void abortProgram(Machine &m);

} // namespace prev::interp

#endif // PREV_INTERPRETER_RUNTIMECALLS_H
