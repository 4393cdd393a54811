//===- ApplyAssignment.cpp - Moves and spill code for an assignment -------===//

#include "Transforms/MMIX/Assignment.h"

#include "mlir/IR/Builders.h"

using namespace mlir;
using namespace prev::mmix;

namespace {

class Rewriter {
public:
  Rewriter(FuncOp function, const Assignment &assignment)
      : function(function), assignment(assignment),
        b(function.getLoc(), function.getContext()) {}

  void run();

private:
  void receiveParameters();
  void rewrite(Operation *op);
  void rewriteInstruction(Operation *op);
  void moveOperands(Operation *op, TypeRange places);
  void deliver(Value value, Type madeIn);
  SmallVector<Value> moveAll(ValueRange values, TypeRange places);
  Value move(Value value, Type place);

  Type getRegister(unsigned number) { return b.getType<RegisterType>(number); }
  SmallVector<Type> getRegisters(unsigned first, unsigned count) {
    return llvm::map_to_vector(llvm::seq(first, first + count),
                               [&](unsigned n) { return getRegister(n); });
  }
  /// No value is assigned to these three.
  Type getTemporary(unsigned index) {
    return getRegister(assignment.spillRegister && index < kSpillRegisters
                           ? *assignment.spillRegister + index
                           : kScratchRegister);
  }

  FuncOp function;
  const Assignment &assignment;
  ImplicitLocOpBuilder b;
};

} // namespace

static bool isSpilled(Value value) { return isa<SlotType>(value.getType()); }

Value Rewriter::move(Value value, Type place) {
  if (value.getType() == place)
    return value;
  if (isa<SlotType>(place)) {
    // A spill may need $255 for its offset.
    if (isSpilled(value) || value.getType() == getRegister(kScratchRegister))
      value = move(value, getTemporary(0));
    return SpillOp::create(b, place, value);
  }
  if (isSpilled(value))
    return ReloadOp::create(b, place, value);
  return SetOp::create(b, place, value);
}

/// Moves values as if all at once: none is overwritten before it is read.
SmallVector<Value> Rewriter::moveAll(ValueRange values, TypeRange places) {
  SmallVector<Value> current(values);
  SmallVector<size_t> pending;
  DenseMap<Type, unsigned> readers;
  for (auto [index, value] : llvm::enumerate(values)) {
    if (value.getType() != places[index]) {
      pending.push_back(index);
      ++readers[value.getType()];
    }
  }

  while (!pending.empty()) {
    size_t before = pending.size();
    llvm::erase_if(pending, [&](size_t index) {
      if (readers.lookup(places[index]) > 0)
        return false;
      --readers[current[index].getType()];
      current[index] = move(current[index], places[index]);
      return true;
    });
    if (pending.size() < before)
      continue;

    // Only cycles are left. Setting one value aside opens one.
    Value &blocking = current[pending.front()];
    --readers[blocking.getType()];
    blocking = move(blocking, getTemporary(1));
    ++readers[blocking.getType()];
  }
  return current;
}

void Rewriter::moveOperands(Operation *op, TypeRange places) {
  op->setOperands(moveAll(op->getOperands(), places));
}

/// Lets `value` be made in one place, and moves it to its own for its users.
void Rewriter::deliver(Value value, Type madeIn) {
  Type place = value.getType();
  value.setType(madeIn);
  if (place == madeIn || value.use_empty())
    return;
  b.setInsertionPointAfterValue(value);
  Value moved = move(value, place);
  value.replaceAllUsesExcept(moved, moved.getDefiningOp());
}

void Rewriter::receiveParameters() {
  SmallVector<Value> used;
  SmallVector<Type> places;
  SmallVector<SmallVector<OpOperand *>> uses;
  for (auto [index, parameter] : llvm::enumerate(function.getArguments())) {
    if (!parameter.use_empty()) {
      used.push_back(parameter);
      places.push_back(parameter.getType());
      uses.emplace_back(llvm::make_pointer_range(parameter.getUses()));
    }
    parameter.setType(getRegister(index));
  }
  function.setType(b.getFunctionType(function.front().getArgumentTypes(), {}));

  b.setInsertionPointToStart(&function.front());
  for (auto [moved, operands] : llvm::zip_equal(moveAll(used, places), uses))
    for (OpOperand *operand : operands)
      operand->set(moved);
}

void Rewriter::rewriteInstruction(Operation *op) {
  auto instruction = dyn_cast<InstructionOpInterface>(op);
  OpOperand *tied = instruction ? instruction.getTiedOperand() : nullptr;
  Value result = op->getNumResults() == 1 ? op->getResult(0) : Value();
  Type madeIn = !result             ? Type()
                : isSpilled(result) ? getTemporary(0)
                                    : result.getType();

  // The first temporary may be the result, which a tied operand goes to.
  unsigned temporary = tied ? 1 : 0;
  for (OpOperand &operand : op->getOpOperands())
    if (&operand != tied && isSpilled(operand.get()))
      operand.set(move(operand.get(), getTemporary(temporary++)));
  if (tied)
    tied->set(move(tied->get(), madeIn));
  if (result)
    deliver(result, madeIn);
}

void Rewriter::rewrite(Operation *op) {
  b.setInsertionPoint(op);
  b.setLoc(op->getLoc());
  if (auto jump = dyn_cast<JmpOp>(op)) {
    moveOperands(op, jump.getDest()->getArgumentTypes());
  } else if (auto call = dyn_cast<CallOp>(op)) {
    unsigned hole = assignment.holes.lookup(call);
    call.setHole(hole);
    moveOperands(op, getRegisters(hole + 1, op->getNumOperands()));
    deliver(op->getResult(0), getRegister(hole));
  } else if (isa<TailCallOp>(op) ||
             (isa<PopOp>(op) && llvm::any_of(op->getOperands(), isGlobal))) {
    moveOperands(op, getRegisters(0, op->getNumOperands()));
  } else if (isa<SetOp>(op)) {
    Value copy = op->getResult(0);
    copy.replaceAllUsesWith(move(op->getOperand(0), copy.getType()));
    op->erase();
  } else {
    rewriteInstruction(op);
  }
}

void Rewriter::run() {
  for (auto [value, place] : assignment.places)
    Value(value).setType(place);
  auto ops = llvm::to_vector(llvm::make_pointer_range(function.getOps()));
  receiveParameters();
  for (Operation *op : ops)
    rewrite(op);

  if (assignment.frameSize != 0)
    function.setFrameSize(assignment.frameSize);
  function.setAllocated(true);
}

void prev::mmix::applyAssignment(FuncOp function,
                                 const Assignment &assignment) {
  Rewriter(function, assignment).run();
}
