//===- CallGraph.h - Which functions may call which -------------*- C++ -*-===//

#ifndef PREV_ANALYSIS_CALLGRAPH_H
#define PREV_ANALYSIS_CALLGRAPH_H

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/IR/BuiltinOps.h"

namespace prev {

/// Unlike upstream's, this knows that the runtime calls only functions whose
/// address is taken.
class CallGraph {
public:
  CallGraph(mlir::ModuleOp module, mlir::SymbolTable &symbols);

  /// Returns the functions during whose calls one of `functions` may be called.
  /// A call of C, or through a pointer, may lead anywhere.
  llvm::DenseSet<mlir::Operation *>
  findCallers(llvm::ArrayRef<mlir::Operation *> functions) const;

private:
  llvm::DenseMap<mlir::Operation *, llvm::SmallVector<mlir::Operation *>>
      callers;
  llvm::SmallVector<mlir::Operation *> callingOut;
};

} // namespace prev

#endif // PREV_ANALYSIS_CALLGRAPH_H
