//===- Assignment.h - The two halves of register allocation -----*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_ASSIGNMENT_H
#define PREV_TRANSFORMS_MMIX_ASSIGNMENT_H

#include "prev/Transforms/RegisterAllocation.h"

namespace prev::mmix {

/// How many registers spill code needs, besides $255.
inline constexpr unsigned kSpillRegisters = 2;

struct Assignment {
  /// The register or slot of each value that is not in a global register.
  llvm::DenseMap<mlir::Value, mlir::Type> places;
  llvm::DenseMap<mlir::Operation *, unsigned> holes;
  uint64_t frameSize = 0;
  /// The first of the registers that are kept for spill code, if there is any.
  std::optional<unsigned> spillRegister;
};

/// The spill slots of a function, which lie above its variables.
class Slots {
public:
  explicit Slots(FuncOp function)
      : context(function.getContext()), first(function.getFrameSize()) {}

  /// Returns the first slot that is free throughout `range`, and occupies it.
  SlotType take(const LiveRange &range);
  uint64_t getFrameSize() const { return first + 8 * occupied.size(); }

private:
  mlir::MLIRContext *context;
  uint64_t first;
  llvm::SmallVector<LiveRange, 0> occupied;
};

/// Returns how many local registers a function may use.
unsigned getRegisterBudget(FuncOp function);

/// Checks that a function can be allocated, and lets only its jumps pass values
/// to blocks.
llvm::LogicalResult prepareForAllocation(FuncOp function, unsigned registers);

/// Decides where each value of a prepared function lives, and changes nothing.
Assignment assignPlaces(const AllocationProblem &problem);

/// Writes the places into the IR, with the moves and spill code that they need.
void applyAssignment(FuncOp function, const Assignment &assignment);

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_ASSIGNMENT_H
