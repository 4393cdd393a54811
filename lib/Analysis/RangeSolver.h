//===- RangeSolver.h - Runs a program on ranges -----------------*- C++ -*-===//
//
// A *meeting* is where values come together: a loop's argument, a parameter, a
// function's result, or a class of memory. Each round runs every function, and
// each of its ops once. Meetings grow, ever faster, until a round changes none.
// Further rounds then shrink each to what has really arrived.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_ANALYSIS_RANGESOLVER_H
#define PREV_ANALYSIS_RANGESOLVER_H

#include "prev/Analysis/Ranges.h"

#include "mlir/Dialect/SCF/IR/SCF.h"

namespace prev {

class RangeSolver {
public:
  explicit RangeSolver(RangeAnalysis &result)
      : result(result), pointsTo(result.modRef.getPointsTo()),
        graph(pointsTo.getCallGraph()) {}

  void run();

private:
  using Range = llvm::ConstantRange;
  using Ranges = llvm::SmallVector<Range, 2>;

  enum class Phase { Grow, Shrink, Record };
  struct Meeting {
    explicit Meeting(unsigned width)
        : range(Range::getEmpty(width)), arrived(range) {}

    Range range;
    /// What has come in this round.
    Range arrived;
    unsigned growths = 0;
  };
  /// A block argument, or else a function or null with the number of a result
  /// or of a class.
  using Place = std::pair<const void *, unsigned>;

  // In RangeSolver.cpp.
  void runRound();
  void findPresetGlobals(mlir::Operation *function, Effects &before,
                         unsigned depth);
  Meeting &getMeeting(Place place, mlir::Type type);
  void meet(Place place, mlir::Type type, const Range &arriving);
  void meet(mlir::ValueRange arguments, llvm::ArrayRef<Range> arriving);
  Ranges getMet(mlir::ValueRange arguments);
  Ranges call(mlir::Operation *function, llvm::ArrayRef<Range> arguments,
              mlir::TypeRange results);
  void enter(mlir::Operation *function);
  void measure(mlir::Operation *function);
  Range load(mlir::Value address, mlir::Type type);
  void store(mlir::Value address, mlir::Type type, const Range &stored);

  /// One run of one function, in RangeWalk.cpp.
  class Walk;
  /// Returns the ranges of the results, or nothing if it does not return.
  std::optional<Ranges> walk(mlir::Operation *function,
                             llvm::ArrayRef<Range> arguments);

  RangeAnalysis &result;
  const PointsToAnalysis &pointsTo;
  const CallGraphAnalysis &graph;
  llvm::DenseMap<Place, Meeting> meetings;
  /// The scalar globals whose first zero is never read.
  llvm::DenseSet<MemoryClass> preset;
  llvm::DenseSet<mlir::Operation *> entered, running;
  llvm::SetVector<mlir::Operation *> postponed;
  llvm::DenseMap<mlir::Operation *, unsigned> sizes;
  /// How deep the regions of each function go, and of all that are running.
  llvm::DenseMap<mlir::Operation *, unsigned> nestings;
  unsigned nesting = 0;
  Phase phase = Phase::Grow;
  unsigned round = 0;
  uint64_t growths = 0;
  /// A small function is run once more for each call, only to see its result.
  bool isProbing = false;
};

/// A value that has no range is given the full one of a single bit.
llvm::ConstantRange getFullRange(mlir::Type type);

} // namespace prev

#endif // PREV_ANALYSIS_RANGESOLVER_H
