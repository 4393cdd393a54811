//===- RegisterAllocation.h - An allocator of your own ----------*- C++ -*-===//
//
// A pass on `mmix.func` calls `allocateRegisters` with a function that chooses
// a register for each value. It takes the place of `mmix-allocate-registers`.
// The return address, rJ, is one of the values by then.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_TRANSFORMS_REGISTERALLOCATION_H
#define PREV_TRANSFORMS_REGISTERALLOCATION_H

#include "prev/Dialect/MMIXOps.h"

#include "llvm/ADT/MapVector.h"

#include <map>

namespace prev::mmix {

/// A set of half-open intervals of positions in a function. Positions grow from
/// block to block. Each op has two positions: it reads its operands at the
/// first, and writes its results at the second.
class LiveRange {
public:
  /// The interval must not overlap the range.
  void add(unsigned begin, unsigned end);
  void add(const LiveRange &other);
  bool overlaps(const LiveRange &other) const;

  /// Returns the pairs of a beginning and an end, in order.
  auto getIntervals() const { return llvm::iterator_range(ends); }
  unsigned getBegin() const { return ends.empty() ? 0 : ends.begin()->first; }
  unsigned getEnd() const { return ends.empty() ? 0 : ends.rbegin()->second; }
  unsigned getLength() const { return length; }

private:
  /// The end of each interval, by its beginning.
  std::map<unsigned, unsigned> ends;
  unsigned length = 0;
};

/// A move that is saved if its two values get one register.
struct ValueCopy {
  mlir::Value from;
  mlir::Value to;
  double frequency;
};

/// A register in which a value saves a move for the calling convention.
struct RegisterHint {
  /// The register is this far above the hole of `call`, or above $0 if there is
  /// no call. A hole is the first register above all that live across its call.
  unsigned offset;
  mlir::Operation *call;
  double frequency;
};

/// What an allocator needs to know of a function. A frequency is an estimate of
/// how often something runs for each call of the function.
class AllocationProblem {
public:
  AllocationProblem(FuncOp function, unsigned registerCount);

  FuncOp getFunction() const { return function; }
  /// The registers to give out are numbered from 0.
  unsigned getRegisterCount() const { return registerCount; }
  void setRegisterCount(unsigned count) { registerCount = count; }
  /// Returns the values that need a place, in the order of their definitions.
  auto getValues() const { return llvm::make_first_range(facts); }
  /// Returns false for a value in a global register, such as a pooled constant
  /// or the stack pointer. It needs no place, so its live range is empty.
  bool contains(mlir::Value value) const { return facts.contains(value); }

  const LiveRange &getLiveRange(mlir::Value value) const {
    return get(value).range;
  }
  double getFrequency(mlir::Block *block) const {
    return frequencies.lookup(block);
  }
  /// Returns the estimated number of writes and reads of a value in one call.
  double getSpillCost(mlir::Value value) const { return get(value).spillCost; }

  /// Two values that interfere must not get one register.
  bool interfere(mlir::Value a, mlir::Value b) const {
    return a != b && getLiveRange(a).overlaps(getLiveRange(b));
  }
  /// Returns the values that interfere with this one.
  llvm::ArrayRef<mlir::Value> getNeighbors(mlir::Value value) const;

  llvm::ArrayRef<mlir::Operation *> getCrossedCalls(mlir::Value value) const {
    return get(value).crossedCalls;
  }
  /// The value's register must be below this one, which leaves room for the
  /// hole and the arguments of each call that it lives across.
  unsigned getRegisterLimit(mlir::Value value) const {
    return registerCount - std::min(registerCount, get(value).roomAbove);
  }

  llvm::ArrayRef<ValueCopy> getCopies() const { return copies; }
  llvm::ArrayRef<RegisterHint> getHints(mlir::Value value) const {
    return get(value).hints;
  }

private:
  struct Facts {
    LiveRange range;
    double spillCost = 0;
    unsigned roomAbove = 0;
    llvm::SmallVector<mlir::Operation *, 0> crossedCalls;
    llvm::SmallVector<RegisterHint, 0> hints;
  };

  const Facts &get(mlir::Value value) const;
  void measure(mlir::Block &block, llvm::ArrayRef<mlir::Value> liveOut,
               unsigned begin);
  void noteMoves(mlir::Operation *op);

  FuncOp function;
  unsigned registerCount;
  llvm::MapVector<mlir::Value, Facts> facts;
  llvm::DenseMap<mlir::Block *, double> frequencies;
  llvm::SmallVector<ValueCopy> copies;
  /// Found when they are first asked for.
  mutable llvm::DenseMap<mlir::Value, llvm::SmallVector<mlir::Value>> neighbors;
};

/// The number of each value's register. A value that has none is spilled.
using RegisterAssignment = llvm::DenseMap<mlir::Value, unsigned>;

/// Asks `allocator` for an assignment, checks it, and writes it into the IR
/// with the moves and the spill code that it needs. Spill code needs two
/// registers, so if the allocator spills, it is asked once more with two fewer.
///
/// An assignment that breaks a rule of `AllocationProblem` is an error. A
/// function that is already allocated is left alone.
llvm::LogicalResult allocateRegisters(
    FuncOp function,
    llvm::function_ref<RegisterAssignment(const AllocationProblem &)>
        allocator);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_REGISTERALLOCATION_H
