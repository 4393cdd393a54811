//===- Program.h - A module that has become steps ---------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_PROGRAM_H
#define PREV_INTERPRETER_PROGRAM_H

#include "Interpreter/Objects.h"

#include "mlir/IR/BuiltinOps.h"

namespace prev::interp {

struct Step {
  llvm::unique_function<void(Machine &)> run;
  mlir::Operation *op;
  /// The type in the alias tag of the op, if it has one of ours.
  mlir::Attribute aliasType;
};

/// A function, or the steps that fill a global.
struct Routine {
  mlir::Operation *definition;
  Label entry;
  /// The parameters have the slots after the environment.
  unsigned parameterCount = 0;
  unsigned slotCount = 0;
  unsigned siteCount = 0;
  /// Its environment is the address of the cells of its extra arguments.
  bool isVariadic = false;
  bool isInLibrary = false;
};

struct Program {
  std::vector<Step> steps;
  /// The step that each label stands for.
  std::vector<unsigned> labels;
  std::deque<Routine> routines;
  llvm::DenseMap<uint64_t, const Routine *> functionsByAddress;
  /// Fills the globals, calls the entry, and exits.
  const Routine *start = nullptr;
  /// So far, the globals.
  Objects objects;
  bool isBigEndian = false;
  /// It may write past the runtime's buffer, so the buffer can be seen.
  bool holdsOutput = false;
};

/// Translates what can be reached from the module's entry.
llvm::LogicalResult buildProgram(mlir::ModuleOp module, Program &program);

} // namespace prev::interp

#endif // PREV_INTERPRETER_PROGRAM_H
