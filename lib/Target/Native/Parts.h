//===- Parts.h - A long program, in parts -----------------------*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_PARTS_H
#define PREV_TARGET_NATIVE_PARTS_H

#include "mlir/IR/BuiltinOps.h"

namespace llvm {
class LLVMContext;
class Module;
} // namespace llvm

namespace prev {

/// Splits a module of the LLVM dialect, so that its parts can be compiled side
/// by side. The parts depend only on the module, and not on the machine.
///
/// The module must name its symbols only in calls and in `llvm.mlir.addressof`.
/// It keeps its globals and its entry, and declares what has left it.
class Parts {
public:
  /// A module that is short, or has large globals, stays whole.
  Parts(mlir::ModuleOp module, unsigned blocksPerPart);

  size_t size() const { return functions.size(); }
  /// Moves the bodies of some functions to a new module. Threads may take
  /// different parts at once, but must leave the whole module alone meanwhile.
  mlir::OwningOpRef<mlir::ModuleOp> take(size_t part);

  /// Gives the local symbols of a translated part names that are the same in
  /// every part, and that C cannot have.
  static void renameLocals(llvm::Module &part);
  /// Lets the linker join them. Only the first part defines the globals.
  static void exportLocals(llvm::Module &part, bool isFirst);

private:
  mlir::ModuleOp module;
  mlir::SymbolTable symbols;
  std::vector<std::vector<mlir::Operation *>> functions;
};

/// The same for a module that LLVM has optimised as a whole. Its parts go by
/// way of bitcode, as a context serves only one thread.
class OptimizedParts {
public:
  /// Takes the functions' bodies from `module`, unless it is to stay whole.
  OptimizedParts(llvm::Module &module, unsigned blocksPerPart);

  size_t size() const { return ends.size(); }
  std::unique_ptr<llvm::Module> load(size_t part,
                                     llvm::LLVMContext &context) const;

private:
  std::string bitcode;
  /// For each part, the number of the first function after it.
  std::vector<size_t> ends;
};

} // namespace prev

#endif // PREV_TARGET_NATIVE_PARTS_H
