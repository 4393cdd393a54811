//===- Conditions.cpp - Comparisons, truth values and selects -------------===//
//
// MMIX has no flags: it tests any register for its sign or its parity. A truth
// value is built with `ZScc`, and whoever tests it looks through that op, which
// is then usually dead.
//
//===----------------------------------------------------------------------===//

#include "Conversion/LLVMToMMIX/MachineBuilder.h"

using namespace mlir;
using namespace prev::mmix;
using Predicate = LLVM::ICmpPredicate;

/// Returns what the sign of `a - b` must be.
static Condition getCondition(Predicate predicate) {
  switch (predicate) {
  case Predicate::eq:
    return Condition::Zero;
  case Predicate::ne:
    return Condition::NonZero;
  case Predicate::slt:
  case Predicate::ult:
    return Condition::Negative;
  case Predicate::sle:
  case Predicate::ule:
    return Condition::NonPositive;
  case Predicate::sgt:
  case Predicate::ugt:
    return Condition::Positive;
  case Predicate::sge:
  case Predicate::uge:
    return Condition::NonNegative;
  }
  llvm_unreachable("unknown predicate");
}

static Condition swapOperands(Condition condition) {
  switch (condition) {
  case Condition::Negative:
    return Condition::Positive;
  case Condition::Positive:
    return Condition::Negative;
  case Condition::NonNegative:
    return Condition::NonPositive;
  case Condition::NonPositive:
    return Condition::NonNegative;
  default:
    return condition;
  }
}

static bool holdsForZero(Condition condition) {
  return llvm::is_contained({Condition::Zero, Condition::NonNegative,
                             Condition::NonPositive, Condition::Even},
                            condition);
}

Test MachineBuilder::compare(Predicate predicate, Value a, Value b) {
  Condition condition = getCondition(predicate);
  if (getConstant(a)) {
    std::swap(a, b);
    condition = swapOperands(condition);
  }
  std::optional<int64_t> number = getConstant(b);

  if (predicate == Predicate::eq || predicate == Predicate::ne) {
    Test differs = isNonZero(number == 0 ? a : subtract(a, b));
    return predicate == Predicate::ne ? differs : !differs;
  }
  if (llvm::is_contained(
          {Predicate::ult, Predicate::ule, Predicate::ugt, Predicate::uge},
          predicate))
    return {condition, emit<CmpuOp>(a, b)};

  // LLVM writes `a <= 0` as `a < 1`, and `a >= 0` as `a > -1`.
  if (number == 1 && condition == Condition::Negative)
    return {Condition::NonPositive, a};
  if (number == -1 && condition == Condition::Positive)
    return {Condition::NonNegative, a};
  return {condition, number == 0 ? a : emit<CmpOp>(a, b)};
}

Test MachineBuilder::isNonZero(Value value) {
  if (auto truth = value.getDefiningOp<ZsOp>(); truth && truth.getImm() > 0)
    return {truth.getCondition(), truth.getY()};
  if (auto mask = value.getDefiningOp<AndOp>(); mask && mask.getImm() == 1)
    return {Condition::Odd, mask.getY()};
  return {Condition::NonZero, value};
}

Test MachineBuilder::both(Test a, Test b) {
  // Zero in the place of one register makes its test fail.
  if (holdsForZero(b.condition))
    std::swap(a, b);
  if (!holdsForZero(b.condition))
    return {b.condition, keepIf(a, b.value)};
  if (a.condition == b.condition && a.condition != Condition::NonPositive)
    return {a.condition, emit<OrOp>(a.value, b.value)};
  return {Condition::NonZero, keepIf(a, toBool(b))};
}

Value MachineBuilder::keepIf(Test test, Value value) {
  return emitWithZ<ZsOp>(value, getRegister(), test.condition, test.value);
}

Value MachineBuilder::select(Test test, Value ifTrue, Value ifFalse) {
  // `CScc` overwrites one value, and the other can be an immediate.
  std::optional<int64_t> number = getConstant(ifFalse);
  if (getConstant(ifTrue) == 0 ||
      (number && *number != 0 && !getConstant(ifTrue))) {
    std::swap(ifTrue, ifFalse);
    test = !test;
  }
  if (getConstant(ifFalse) == 0)
    return keepIf(test, ifTrue);
  return emitWithZ<CsOp>(ifTrue, getRegister(), test.condition, ifFalse,
                         test.value);
}
