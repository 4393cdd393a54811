//===- CallGraph.h - Which functions may call which -------------*- C++ -*-===//

#ifndef PREV_ANALYSIS_CALLGRAPH_H
#define PREV_ANALYSIS_CALLGRAPH_H

#include "mlir/IR/Operation.h"
#include "llvm/ADT/SetVector.h"

namespace prev {

/// Unlike upstream's call graph, this knows nested functions, and that the
/// runtime calls only functions whose address is taken. A *function* here has a
/// body, and is a `prev.func` or has `FunctionOpInterface`.
class CallGraphAnalysis {
public:
  using Ops = llvm::ArrayRef<mlir::Operation *>;

  explicit CallGraphAnalysis(mlir::Operation *module);

  static bool isFunction(mlir::Operation *op);
  static bool isCall(mlir::Operation *op);
  /// Returns the innermost function around an op, or null.
  static mlir::Operation *getOwner(mlir::Operation *op);

  /// Returns each function after those that it calls, but for recursion.
  Ops getFunctions() const { return functions; }
  /// Returns the function that a `func.call` or a `prev.call` names, or null.
  mlir::Operation *getCallee(mlir::Operation *call) const {
    return callees.lookup(call);
  }
  /// Returns true for a call through a pointer, of C, or of a runtime that may
  /// call back. It may lead to any function that has unknown callers.
  bool leadsOut(mlir::Operation *call) const {
    return outwardCalls.contains(call);
  }
  /// Returns all the functions that a call may enter first.
  Ops getTargets(mlir::Operation *call) const;

  /// Returns true if the function is public, or its address is taken.
  bool hasUnknownCallers(mlir::Operation *function) const {
    return entries.contains(function);
  }
  /// Returns the functions during whose calls one of `targets` may be called.
  llvm::DenseSet<mlir::Operation *> findCallers(Ops targets) const;

private:
  void sortFunctions();

  llvm::SmallVector<mlir::Operation *> functions;
  llvm::DenseMap<mlir::Operation *, mlir::Operation *> callees;
  llvm::DenseMap<mlir::Operation *, llvm::SmallVector<mlir::Operation *>>
      callers;
  llvm::SetVector<mlir::Operation *> outwardCalls;
  llvm::SetVector<mlir::Operation *> entries;
};

} // namespace prev

#endif // PREV_ANALYSIS_CALLGRAPH_H
