//===- VerifyAllocation.cpp - Check an allocation -------------------------===//
//
// Shares no analysis with the allocator but upstream's liveness. It walks each
// block backward, keeping the live value of each place.
//
//===----------------------------------------------------------------------===//

#include "Support/Symbols.h"
#include "Transforms/MMIX/Assignment.h"
#include "Transforms/MMIX/VerifyFrame.h"
#include "Transforms/MMIX/VerifyReturnAddress.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Analysis/Liveness.h"

namespace prev::mmix {
#define GEN_PASS_DEF_VERIFYALLOCATIONPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

namespace {

class BlockChecker {
public:
  explicit BlockChecker(FuncOp function);

  LogicalResult check(Block &block, const Liveness &liveness);

private:
  LogicalResult read(Value value, Operation *at);
  LogicalResult write(Type place, Value value, Operation *at);
  LogicalResult check(Operation *op);
  LogicalResult checkExists(Type place, Operation *at);

  unsigned registers;
  /// The part of the frame that is for slots.
  uint64_t slotsBegin = 0, slotsEnd;
  DenseMap<Type, Value> live;
};

} // namespace

/// Constants and the stack pointer are never written.
static bool isFixed(Value value) {
  return isGlobal(value) &&
         getRegisterNumber(value.getType()) != kScratchRegister;
}

static bool areInRegisters(ValueRange values, unsigned first) {
  return llvm::all_of(values, [&](Value value) {
    return getRegisterNumber(value.getType()) == first++;
  });
}

static LogicalResult checkConvention(Operation *op) {
  auto call = dyn_cast<CallOp>(op);
  if (call && !(call.getHole() < kMaxLocalRegisters && call.getHole() &&
                areInRegisters(call.getResult(), *call.getHole()) &&
                areInRegisters(call.getArguments(), *call.getHole() + 1)))
    return op->emitOpError(
        "needs its result in its hole, and its operands above it");
  if (isa<TailCallOp>(op) && !areInRegisters(op->getOperands(), 0))
    return op->emitOpError("needs its operands from $0 upward");
  if (isa<PopOp>(op) && llvm::any_of(op->getOperands(), isGlobal))
    return op->emitOpError("needs its operand in a local register");
  if (isa<SpillOp>(op) && areInRegisters(op->getOperands(), kScratchRegister))
    return op->emitOpError(
        "cannot take $255, which it may need for its offset");
  if (llvm::any_of(op->getResults(), isFixed) &&
      !isa<ConstantOp, AddressOp, StackPointerOp>(op))
    return op->emitOpError("cannot write a global register other than $255");

  auto instruction = dyn_cast<InstructionOpInterface>(op);
  OpOperand *tied = instruction ? instruction.getTiedOperand() : nullptr;
  if (tied && tied->get().getType() != op->getResult(0).getType())
    return op->emitOpError("needs its first operand in its result's register");
  return success();
}

BlockChecker::BlockChecker(FuncOp function)
    : registers(getRegisterBudget(function)),
      slotsEnd(function.getFrameSize()) {
  if (auto size = function->getAttrOfType<IntegerAttr>(prev::kVariablesMark))
    slotsBegin = size.getValue().getLimitedValue();
}

LogicalResult BlockChecker::checkExists(Type place, Operation *at) {
  if (std::optional<unsigned> number = getRegisterNumber(place);
      number >= registers && number < kMaxLocalRegisters)
    return at->emitOpError("uses ")
           << place << ", but there are only " << registers << " registers";
  auto slot = dyn_cast<SlotType>(place);
  StringRef problem = !slot                          ? ""
                      : slot.getOffset() % 8 != 0    ? "is not a whole octa"
                      : slot.getOffset() >= slotsEnd ? "is outside the frame"
                      : slot.getOffset() < slotsBegin
                          ? "lies among the function's variables"
                          : "";
  if (problem.empty())
    return success();
  return at->emitOpError("uses ") << place << ", which " << problem;
}

LogicalResult BlockChecker::read(Value value, Operation *at) {
  if (isFixed(value) ||
      live.try_emplace(value.getType(), value).first->second == value)
    return success();
  return at->emitOpError("needs two values to be in ") << value.getType();
}

LogicalResult BlockChecker::write(Type place, Value value, Operation *at) {
  if (place == RegisterType::getVirtual(place.getContext()))
    return at->emitOpError(
        "has a value without a register; no allocator has given it one");
  if (failed(checkExists(place, at)))
    return failure();
  Value expected = live.lookup(place);
  live.erase(place);
  if (expected && expected != value)
    return at->emitOpError("overwrites ") << place << ", which is still needed";
  return success();
}

LogicalResult BlockChecker::check(Operation *op) {
  if (failed(checkConvention(op)))
    return failure();
  for (Value result : op->getResults())
    if (failed(write(result.getType(), result, op)))
      return failure();

  Type scratch = RegisterType::get(op->getContext(), kScratchRegister);
  if (isa<JumpTableOp, MoveStackOp, SpillOp>(op) &&
      failed(write(scratch, nullptr, op)))
    return failure();
  if (auto call = dyn_cast<CallOp>(op))
    for (Type place : live.keys())
      if (getRegisterNumber(place) > *call.getHole())
        return write(place, nullptr, op);

  return success(llvm::all_of(op->getOperands(), [&](Value operand) {
    return succeeded(read(operand, op));
  }));
}

LogicalResult BlockChecker::check(Block &block, const Liveness &liveness) {
  for (Value value : liveness.getLiveOut(&block))
    if (failed(read(value, block.getTerminator())))
      return failure();
  for (Operation &op : llvm::reverse(block))
    if (failed(check(&op)))
      return failure();
  return success(llvm::all_of(block.getArguments(), [&](Value argument) {
    return succeeded(write(argument.getType(), argument, block.getParentOp()));
  }));
}

namespace {

struct VerifyAllocation
    : prev::mmix::impl::VerifyAllocationPassBase<VerifyAllocation> {
  void runOnOperation() override {
    FuncOp function = getOperation();
    markAllAnalysesPreserved();
    if (!areInRegisters(function.getArguments(), 0)) {
      function.emitOpError("needs its parameters from $0 upward")
          << (function.getAllocated() ? "" : "; it has not been allocated");
      return signalPassFailure();
    }
    const auto &liveness = getAnalysis<Liveness>();
    for (Block &block : function.getBody())
      if (failed(BlockChecker(function).check(block, liveness)))
        return signalPassFailure();
    if (failed(verifyFrame(function)) || failed(verifyReturnAddress(function)))
      signalPassFailure();
  }
};

} // namespace
