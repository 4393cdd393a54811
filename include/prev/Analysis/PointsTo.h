//===- PointsTo.h - What each address may point to --------------*- C++ -*-===//
//
// Two addresses that may flow to one place get one class, as in Steensgaard's
// method, which takes near-linear time. Each field of a record has a class of
// its own; the elements of an array share one.
//
// It takes a whole module of any stage, and ignores the order of its ops.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_ANALYSIS_POINTSTO_H
#define PREV_ANALYSIS_POINTSTO_H

#include "prev/Analysis/CallGraph.h"

#include "mlir/Analysis/AliasAnalysis.h"

namespace prev {

/// Some places in memory. Two classes of scalars have no place in common.
enum class MemoryClass : unsigned {
  /// All that an integer, C or an op of another dialect may reach.
  Escaped = 0
};

/// To let it answer MLIR's `AliasAnalysis`, pass it to
/// `addAnalysisImplementation`.
class PointsToAnalysis {
public:
  explicit PointsToAnalysis(mlir::Operation *module);

  const CallGraphAnalysis &getCallGraph() const { return graph; }
  /// The classes are numbered from 0.
  unsigned getClassCount() const { return facts.size(); }

  /// Returns the class of what a `!prev.ptr` or a memref points to. Any other
  /// value can reach only what has escaped.
  MemoryClass getClass(mlir::Value address) const {
    return classes.lookup(address);
  }
  /// Returns false for an address that was made after the analysis.
  bool knows(mlir::Value address) const;
  bool escapes(mlir::Value address) const {
    return getClass(address) == MemoryClass::Escaped;
  }
  /// Returns the address that a load or a store of the `prev` or the `memref`
  /// dialect accesses, or null for any other op.
  static mlir::Value getAccessedAddress(mlir::Operation *op);

  /// Returns a class, and those of its fields and elements at any depth.
  llvm::SmallVector<MemoryClass> getParts(MemoryClass whole) const;
  /// Returns the variables, globals and allocations that have places in a
  /// class, and the `prev.function_pointer` ops that point into it.
  llvm::SmallVector<mlir::Operation *> getObjects(MemoryClass part) const;

  /// Returns true if a class has places in a heap object whose memory another
  /// object may have before it or after it.
  bool mayBeReused(MemoryClass part) const { return get(part).mayBeReused; }
  /// Returns how many bytes into such an object they lie, if they all agree.
  std::optional<uint64_t> getOffsetInReused(MemoryClass part) const {
    return get(part).offsetInReused;
  }

  mlir::AliasResult alias(mlir::Value lhs, mlir::Value rhs) const;
  /// Answers for loads and stores. `ModRefAnalysis` knows calls too.
  mlir::ModRefResult getModRef(mlir::Operation *op, mlir::Value address) const;

private:
  class Solver;
  struct Facts {
    llvm::SmallVector<MemoryClass, 2> parts, wholes;
    llvm::SmallVector<mlir::Operation *, 1> objects;
    bool mayBeReused = false;
    std::optional<uint64_t> offsetInReused;
  };

  const Facts &get(MemoryClass which) const {
    return facts[llvm::to_underlying(which)];
  }

  CallGraphAnalysis graph;
  llvm::DenseMap<mlir::Value, MemoryClass> classes;
  std::vector<Facts> facts;
};

} // namespace prev

#endif // PREV_ANALYSIS_POINTSTO_H
