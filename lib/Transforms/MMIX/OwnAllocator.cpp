//===- OwnAllocator.cpp - Runs a user's register allocator ----------------===//

#include "Transforms/MMIX/Assignment.h"

using namespace mlir;
using namespace prev::mmix;

static LogicalResult check(const AllocationProblem &problem,
                           const RegisterAssignment &registers) {
  std::vector<LiveRange> occupied(problem.getRegisterCount());
  for (Value value : problem.getValues()) {
    auto found = registers.find(value);
    if (found == registers.end())
      continue;
    unsigned number = found->second;
    auto complain = [&] {
      return emitError(value.getLoc(), "the allocator gives $") << number;
    };
    if (number >= problem.getRegisterCount())
      return complain() << " to a value, but there are only "
                        << problem.getRegisterCount() << " registers to give";
    if (number >= problem.getRegisterLimit(value))
      return complain() << " to a value that lives across a call, which leaves "
                           "no room for the arguments; the limit of this value "
                           "is "
                        << problem.getRegisterLimit(value);
    if (occupied[number].overlaps(problem.getLiveRange(value))) {
      InFlightDiagnostic error = complain() << " to two values that interfere";
      for (Value other : problem.getNeighbors(value))
        if (registers.lookup_or(other, number + 1) == number)
          error.attachNote(other.getLoc()) << "the other is made here";
      return error;
    }
    occupied[number].add(problem.getLiveRange(value));
  }
  return success();
}

/// Adds what follows from the registers: the holes of the calls, and the slots.
static Assignment complete(const AllocationProblem &problem,
                           const RegisterAssignment &registers) {
  Assignment assignment;
  Slots slots(problem.getFunction());
  for (Value value : problem.getValues()) {
    auto found = registers.find(value);
    if (found == registers.end()) {
      assignment.places[value] = slots.take(problem.getLiveRange(value));
      assignment.spillRegister = problem.getRegisterCount();
      continue;
    }
    assignment.places[value] =
        RegisterType::get(value.getContext(), found->second);
    for (Operation *call : problem.getCrossedCalls(value))
      assignment.holes[call] =
          std::max(assignment.holes.lookup(call), found->second + 1);
  }
  assignment.frameSize = slots.getFrameSize();
  return assignment;
}

LogicalResult prev::mmix::allocateRegisters(
    FuncOp function,
    function_ref<RegisterAssignment(const AllocationProblem &)> allocator) {
  if (function.getAllocated())
    return success();
  unsigned count = getRegisterBudget(function);
  if (failed(prepareForAllocation(function, count)))
    return failure();

  AllocationProblem problem(function, count);
  RegisterAssignment registers = allocator(problem);
  if (!llvm::all_of(problem.getValues(),
                    [&](Value value) { return registers.contains(value); })) {
    problem.setRegisterCount(count - kSpillRegisters);
    registers = allocator(problem);
  }
  if (failed(check(problem, registers)))
    return failure();
  applyAssignment(function, complete(problem, registers));
  return success();
}
