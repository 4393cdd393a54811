//===- RuntimeCalls.h - The runtime library, as steps -----------*- C++ -*-===//

#ifndef PREV_INTERPRETER_RUNTIMECALLS_H
#define PREV_INTERPRETER_RUNTIMECALLS_H

#include "prev/Interpreter/Semantics.h"

#include "mlir/Interfaces/FunctionInterfaces.h"

namespace prev::interp {

/// Emits `TRAP 0,service,handle`. Returns false for a service that the runtime
/// and the C library do not use.
bool emitTrap(StepBuilder &builder, uint8_t service, uint8_t handle,
              Slot argument, Slot result);

/// Emits what a function without a body does. Reports an error if the runtime
/// has no such function.
llvm::LogicalResult emitRuntimeCall(StepBuilder &builder,
                                    mlir::FunctionOpInterface callee,
                                    llvm::ArrayRef<Slot> arguments,
                                    llvm::ArrayRef<Slot> results);

/// Emits a call of a function of C that does not simply return: `setjmp`,
/// `longjmp`, or the one behind `prev.try`. Returns false for any other name.
bool emitJumpingCall(StepBuilder &builder, llvm::StringRef name,
                     llvm::ArrayRef<Slot> arguments,
                     llvm::ArrayRef<Slot> results);

/// Emits a call of the function at an address, as C makes one without a
/// prototype.
void emitLooseCall(StepBuilder &builder, Slot address,
                   llvm::ArrayRef<Slot> arguments,
                   llvm::ArrayRef<Slot> results);

/// Does what C's `abort` does.
void abortProgram(Machine &m);

} // namespace prev::interp

#endif // PREV_INTERPRETER_RUNTIMECALLS_H
