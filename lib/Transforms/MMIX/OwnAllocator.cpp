//===- OwnAllocator.cpp - Runs a user's register allocator ----------------===//

#include "Transforms/MMIX/Assignment.h"

#include "llvm/Support/FormatVariadic.h"

using namespace mlir;
using namespace prev::mmix;

/// What LLVM has merged, or the runtime has brought, has no line of its own.
static Location locate(const AllocationProblem &problem, Value value) {
  auto place = value.getLoc()->findInstanceOf<FileLineColLoc>();
  return place && place.getLine() > 0 ? value.getLoc()
                                      : problem.getFunction().getLoc();
}

static std::string describe(const AllocationProblem &problem, Value value) {
  const LiveRange &range = problem.getLiveRange(value);
  Operation *op = value.getDefiningOp();
  return llvm::formatv(
      "{0} in '{1}', and is live between the positions {2} and {3}",
      op ? "the result of '" + op->getName().getStringRef().str() + "'"
         : "an argument of a block",
      problem.getFunction().getName(), range.getBegin(), range.getEnd());
}

/// Returns what is wrong with a register for a value, or nothing.
static std::string findProblem(const AllocationProblem &problem, Value value,
                               unsigned number, ArrayRef<LiveRange> occupied) {
  unsigned count = problem.getRegisterCount();
  if (number >= count)
    return llvm::formatv(
        "a value, but there are only {0} registers to give{1}", count,
        count < getRegisterBudget(problem.getFunction())
            ? " in the second round, as spill code needs the others"
            : "");
  if (unsigned limit = problem.getRegisterLimit(value); number >= limit)
    return llvm::formatv(
        "a value that lives across a call, which leaves no room for the "
        "arguments; the limit of this value is {0}",
        limit);
  return occupied[number].overlaps(problem.getLiveRange(value))
             ? "two values that interfere"
             : "";
}

static LogicalResult check(const AllocationProblem &problem,
                           const RegisterAssignment &registers) {
  std::vector<LiveRange> occupied(problem.getRegisterCount());
  for (Value value : problem.getValues()) {
    auto found = registers.find(value);
    if (found == registers.end())
      continue;
    unsigned number = found->second;
    std::string complaint = findProblem(problem, value, number, occupied);
    if (complaint.empty()) {
      occupied[number].add(problem.getLiveRange(value));
      continue;
    }
    InFlightDiagnostic error =
        emitError(locate(problem, value), "the allocator gives $")
        << number << " to " << complaint;
    error.attachNote() << "the value is " << describe(problem, value);
    for (Value other : problem.getNeighbors(value))
      if (registers.lookup_or(other, number + 1) == number)
        error.attachNote(locate(problem, other))
            << "the other is " << describe(problem, other);
    return error;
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
