//===- AffineNest.h - A nest of loops that can be raised --------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_LOOPS_AFFINENEST_H
#define PREV_TRANSFORMS_LOOPS_AFFINENEST_H

#include "Transforms/Loops/AffineForms.h"

#include "mlir/IR/Builders.h"
#include "llvm/ADT/MapVector.h"

namespace prev {

/// The memrefs that some loops access, and whether they write them.
class AccessedMemRefs {
public:
  /// Returns false if the memref may share an element with another of these,
  /// and one of the two is written.
  bool add(mlir::Value memref, bool isWritten,
           const PointsToAnalysis &pointsTo);
  bool add(const AccessedMemRefs &other, const PointsToAnalysis &pointsTo);
  bool conflictWith(const Effects &effects,
                    const PointsToAnalysis &pointsTo) const;

private:
  llvm::SmallMapVector<mlir::Value, bool, 4> written;
};

/// An `scf.for` with all that is in it. Upstream's passes overlook any effect
/// but an affine access, and take two memref values for two objects. So a nest
/// is raised only as a whole, and only where that cannot mislead them.
class AffineNest {
public:
  /// Why a nest cannot be raised.
  struct Obstacle {
    mlir::Operation *op;
    llvm::StringRef reason;
  };

  AffineNest(mlir::scf::ForOp root, const RangeAnalysis &ranges)
      : root(root), forms(root, ranges), modRef(&ranges.getModRef()) {}

  std::optional<Obstacle> analyze();
  const AccessedMemRefs &getMemRefs() const { return memrefs; }
  bool hasCalls() const { return !calls.empty(); }
  unsigned getLoopCount() const { return bounds.size(); }
  mlir::Operation *getRoot() const { return root; }

  /// Every nest must take its symbols before any is raised, as a symbol may be
  /// the result of another nest.
  void takeSymbols();
  /// Returns the new root.
  mlir::Operation *raise();

private:
  llvm::StringRef analyzeOp(mlir::Operation *op);
  llvm::StringRef analyzeCall(mlir::Operation *call);
  llvm::StringRef analyzeLoop(mlir::scf::ForOp loop);
  llvm::StringRef analyzeAccess(mlir::Operation *op, mlir::Value memref);
  llvm::SmallVector<mlir::Value> bind(mlir::AffineMap &map);
  mlir::Operation *raiseLoop(mlir::scf::ForOp loop);
  void raiseAccess(mlir::Operation *op, mlir::AffineMap map);

  mlir::scf::ForOp root;
  AffineForms forms;
  const ModRefAnalysis *modRef;
  llvm::SmallVector<mlir::Operation *> calls;
  AccessedMemRefs memrefs;
  /// Outer loops come first.
  llvm::MapVector<mlir::Operation *,
                  std::pair<mlir::AffineMap, mlir::AffineMap>>
      bounds;
  llvm::SmallVector<std::pair<mlir::Operation *, mlir::AffineMap>> accesses;
  /// Casts of the symbols to `index`, and the new counter for each old one.
  llvm::SmallVector<mlir::Value> symbols;
  llvm::DenseMap<mlir::Value, mlir::Value> counters;
};

} // namespace prev

#endif // PREV_TRANSFORMS_LOOPS_AFFINENEST_H
