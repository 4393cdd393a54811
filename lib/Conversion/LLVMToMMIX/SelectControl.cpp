//===- SelectControl.cpp - Branches, calls and returns --------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"
#include "Support/Symbols.h"

#include "mlir/IR/Matchers.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

Block *FunctionSelector::appendBlock() { return &body->emplaceBlock(); }

void FunctionSelector::emitJump(Block *dest, ValueRange operands) {
  Words passed = getWordsOf(operands);
  // The address of the first variable is the stack pointer itself.
  for (Value &value : passed)
    if (isGlobal(value))
      value = SetOp::create(b, b.getRegister(), value);
  JmpOp::create(b, passed, blocks[dest]);
}

/// Returns a block without arguments that leads to `dest`.
Block *FunctionSelector::getEdge(Block *dest, ValueRange operands) {
  if (operands.empty())
    return blocks[dest];
  OpBuilder::InsertionGuard guard(b);
  Block *edge = appendBlock();
  b.setInsertionPointToEnd(edge);
  emitJump(dest, operands);
  return edge;
}

void FunctionSelector::emitBranch(Test test, Block *taken, Block *other,
                                  unsigned chance) {
  BranchOp::create(b, test.condition, test.value, ValueRange(), ValueRange(),
                   chance, /*far=*/false, taken, other);
}

/// Guesses how often in 100 a condition holds: values are seldom equal, seldom
/// negative, and mostly below a constant limit.
static unsigned guessChance(Value condition, unsigned depth = 0) {
  using Predicate = LLVM::ICmpPredicate;
  constexpr unsigned kMaxDepth = 4;
  Operation *op = condition.getDefiningOp();
  if (isa_and_present<LLVM::AndOp, LLVM::OrOp, LLVM::SelectOp>(op) &&
      depth < kMaxDepth) {
    auto guess = [&](unsigned index) {
      return guessChance(op->getOperand(index), depth + 1);
    };
    if (isa<LLVM::SelectOp>(op))
      return (guess(0) * guess(1) + (100 - guess(0)) * guess(2)) / 100;
    unsigned both = guess(0) * guess(1) / 100;
    return isa<LLVM::AndOp>(op) ? both : guess(0) + guess(1) - both;
  }
  if (APInt constant; matchPattern(condition, m_ConstantInt(&constant)))
    return constant.isZero() ? 0 : 100;
  auto comparison = dyn_cast_if_present<LLVM::ICmpOp>(op);
  if (!comparison || getBits(comparison.getLhs().getType()) == 1)
    return 50;
  APInt limit;
  bool hasLimit = matchPattern(comparison.getRhs(), m_ConstantInt(&limit));
  switch (comparison.getPredicate()) {
  case Predicate::eq:
    return 30;
  case Predicate::ne:
    return 70;
  case Predicate::slt:
    return !hasLimit ? 50 : limit.sle(1) ? 25 : 60;
  case Predicate::sgt:
    return !hasLimit ? 50 : limit.sle(0) ? 75 : 40;
  case Predicate::ult:
    return hasLimit ? 70 : 50;
  case Predicate::ugt:
    return hasLimit ? 30 : 50;
  default:
    return 50;
  }
}

void FunctionSelector::select(LLVM::CondBrOp op) {
  unsigned chance = guessChance(op.getCondition());
  if (auto weights = op.getBranchWeights()) {
    uint64_t taken = static_cast<uint32_t>((*weights)[0]);
    if (uint64_t total = taken + static_cast<uint32_t>((*weights)[1]))
      chance = llvm::divideNearest(100 * taken, total);
  }
  Test test = b.isNonZero(get(op.getCondition()));
  Block *taken = getEdge(op.getTrueDest(), op.getTrueDestOperands());
  emitBranch(test, taken, getEdge(op.getFalseDest(), op.getFalseDestOperands()),
             chance);
}

void FunctionSelector::select(LLVM::ReturnOp op) {
  Words results = getWordsOf(op->getOperands());
  for (size_t i = 1; i < results.size(); ++i)
    store(results[i],
          getFrameAddress(IncomingOp::create(b, b.getRegister()), i - 1), 8, 8);
  PopOp::create(b, results.empty() ? Value() : results.front());
}

bool FunctionSelector::selectTerminator(Operation *op) {
  if (auto choice = dyn_cast<LLVM::SwitchOp>(op);
      choice && getBits(choice.getValue().getType()) > 64)
    return false;
  bool isKnown = true;
  llvm::TypeSwitch<Operation *>(op)
      .Case<LLVM::CondBrOp, LLVM::SwitchOp, LLVM::ReturnOp>(
          [&](auto terminator) { select(terminator); })
      .Case([&](LLVM::BrOp jump) {
        emitJump(jump.getDest(), jump.getDestOperands());
      })
      .Case([&](LLVM::UnreachableOp) { UnreachableOp::create(b); })
      .Default([&](Operation *) { isKnown = false; });
  return isKnown;
}

Value FunctionSelector::emitCall(StringRef callee, ArrayRef<Value> arguments) {
  return CallOp::create(
      b, b.getRegister(),
      callee.empty() ? nullptr : FlatSymbolRefAttr::get(b.getContext(), callee),
      arguments, /*hole=*/IntegerAttr(), /*far=*/UnitAttr());
}

LogicalResult FunctionSelector::selectTrap(LLVM::CallOp op, StringRef fields) {
  auto [y, z] = fields.split('.');
  uint8_t service = 0;
  uint8_t handle = 0;
  if (y.getAsInteger(10, service) || z.getAsInteger(10, handle) ||
      op.getArgOperands().size() != 1)
    return op.emitError("a trap is named '")
           << prev::kTrapPrefix << "Y.Z', and takes one argument";

  auto scratch = RegisterType::get(b.getContext(), kScratchRegister);
  Value argument = SetOp::create(b, scratch, get(op.getArgOperands().front()));
  Value result = TrapOp::create(b, scratch, service, handle, argument);
  if (op.getResult())
    define(op, SetOp::create(b, b.getRegister(), result));
  return success();
}

LogicalResult FunctionSelector::select(LLVM::CallOp op) {
  StringRef callee = op.getCallee().value_or("");
  if (callee.starts_with(prev::kTrapPrefix))
    return selectTrap(op, callee.drop_front(prev::kTrapPrefix.size()));

  Words arguments = getWordsOf(op.getArgOperands());
  for (size_t i = context.registerArguments; i < arguments.size(); ++i)
    store(arguments[i],
          getFrameAddress(b.getStackPointer(), i - context.registerArguments),
          8, 8);
  arguments.truncate(
      std::min<size_t>(arguments.size(), context.registerArguments));
  if (callee.empty())
    arguments.push_back(get(op.getOperand(0)));

  Words results = {emitCall(callee, arguments)};
  if (!op.getResult())
    return success();
  size_t count = getWords(op.getResult().getType()).size();
  // A function of ±C gives a word where the C library expects an `int`.
  if (callee.empty() && count == 1)
    results[0] = b.truncate(results[0], getBits(op.getResult().getType()));
  for (size_t i = 1; i < count; ++i)
    results.push_back(load(getFrameAddress(b.getStackPointer(), i - 1), 8, 8));
  results.truncate(count);
  define(op.getResult(), results);
  return success();
}
