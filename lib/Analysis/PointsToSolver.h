//===- PointsToSolver.h - Unifies the classes of addresses ------*- C++ -*-===//
//
// A node stands for some places. Fields can be told apart only while all uses
// of a node agree on its layout; one on which they disagree escapes.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_ANALYSIS_POINTSTOSOLVER_H
#define PREV_ANALYSIS_POINTSTOSOLVER_H

#include "prev/Analysis/PointsTo.h"

#include "mlir/IR/SymbolTable.h"
#include "llvm/ADT/MapVector.h"

namespace prev {

class PointsToAnalysis::Solver {
public:
  Solver(mlir::Operation *module, PointsToAnalysis &result)
      : module(module), result(result) {}

  void run();

private:
  using Id = unsigned;
  struct Node {
    Id leader;
    /// The type under which its places are used, if they are.
    mlir::Type shape = {};
    /// What the addresses that are stored there point to.
    std::optional<Id> pointee = std::nullopt;
    /// By the index of the field. The elements of an array are part 0.
    llvm::SmallMapVector<unsigned, Id, 1> parts = {};
    bool escapes = false;
    bool isFreed = false;
  };

  // The graph.
  Id create();
  Id find(Id id);
  void unify(Id a, Id b);
  void setShape(Id id, mlir::Type shape);
  Id getPart(Id whole, unsigned index);
  Id getPointee(Id cell);

  // The ops.
  Id getNode(mlir::Value address);
  Id use(mlir::Value address);
  Id getGlobal(mlir::Operation *global);
  void flow(mlir::ValueRange from, mlir::ValueRange to);
  void escape(mlir::ValueRange values);
  bool visitMemory(mlir::Operation *op);
  bool visitCall(mlir::Operation *op);
  bool visitFlow(mlir::Operation *op);
  void visitFunction(mlir::Operation *function);
  void exposeGlobals();

  // The result.
  void spreadEscapes();
  void number();
  void markReused(Id id, std::optional<uint64_t> offset);

  mlir::Operation *module;
  PointsToAnalysis &result;
  mlir::SymbolTableCollection symbols;
  std::vector<Node> nodes;
  std::vector<MemoryClass> numbers;
  llvm::MapVector<mlir::Value, Id> values;
  llvm::MapVector<mlir::Operation *, Id> objects;
  /// What each function returns, in the order of its results.
  llvm::DenseMap<std::pair<mlir::Operation *, unsigned>, Id> returned;
};

} // namespace prev

#endif // PREV_ANALYSIS_POINTSTOSOLVER_H
