//===- SelectIntrinsics.cpp - What LLVM's optimiser makes of idioms -------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;
using Predicate = LLVM::ICmpPredicate;

/// As the Z of `MOR` this reverses the bytes, and as the Y each byte's bits.
constexpr uint64_t kReversal = 0x0102040810204080;

Value FunctionSelector::selectBitIntrinsic(Operation *op) {
  unsigned bits = getBits(op->getResult(0).getType());
  Words operands = getWordsOf(op->getOperands());
  auto funnel = [&](bool isLeft) {
    Value count =
        b.divideUnsigned(operands[2], b.constant(bits), bits).remainder;
    Value rest = b.subtract(b.constant(bits), count);
    Value high = b.emit<SluOp>(operands[0], isLeft ? count : rest);
    Value low = b.emit<SruOp>(operands[1], isLeft ? rest : count);
    return b.truncate(b.emit<OrOp>(high, low), bits);
  };
  auto reverseBytes = [&](Value value) {
    return b.shiftRight(b.emit<MorOp>(value, kReversal), 64 - bits);
  };

  return llvm::TypeSwitch<Operation *, Value>(op)
      .Case([&](LLVM::CtPopOp) { return b.emit<SaddOp>(operands[0], 0); })
      .Case([&](LLVM::CountTrailingZerosOp) {
        Value below = b.truncate(b.add(operands[0], -1), bits);
        return b.emit<SaddOp>(below, operands[0]);
      })
      .Case([&](LLVM::CountLeadingZerosOp) {
        Value smeared = operands[0];
        for (unsigned count = 1; count < bits; count *= 2)
          smeared = b.emit<OrOp>(smeared, b.shiftRight(smeared, count));
        Value significant = b.emit<SaddOp>(smeared, 0);
        return b.subtract(b.constant(bits), significant);
      })
      .Case([&](LLVM::ByteSwapOp) { return reverseBytes(operands[0]); })
      .Case([&](LLVM::BitReverseOp) {
        return reverseBytes(b.emit<MorOp>(b.constant(kReversal), operands[0]));
      })
      .Case([&](LLVM::FshlOp) { return funnel(/*isLeft=*/true); })
      .Case([&](LLVM::FshrOp) { return funnel(/*isLeft=*/false); })
      .Default(Value());
}

Value FunctionSelector::selectIntrinsic(Operation *op) {
  Value lhs = op->getOperands().front();
  Value rhs = op->getOperands().back();
  unsigned bits = getBits(op->getResult(0).getType());
  auto choose = [&](Predicate predicate, bool isSigned) {
    Value y = isSigned ? getSigned(lhs) : get(lhs);
    Test test = b.compare(predicate, y, isSigned ? getSigned(rhs) : get(rhs));
    Value other = get(rhs);
    return b.select(!test, other, get(lhs));
  };

  return llvm::TypeSwitch<Operation *, Value>(op)
      .Case([&](LLVM::SMinOp) { return choose(Predicate::slt, true); })
      .Case([&](LLVM::SMaxOp) { return choose(Predicate::sgt, true); })
      .Case([&](LLVM::UMinOp) { return choose(Predicate::ult, false); })
      .Case([&](LLVM::UMaxOp) { return choose(Predicate::ugt, false); })
      .Case([&](LLVM::AbsOp) {
        Value value = getSigned(lhs);
        return b.select({Condition::NonNegative, value}, value,
                        b.negate(value));
      })
      .Case([&](LLVM::SCmpOp) {
        Value y = getSigned(lhs);
        return b.truncate(b.emit<CmpOp>(y, getSigned(rhs)), bits);
      })
      .Case([&](LLVM::UCmpOp) {
        Value y = get(lhs);
        return b.truncate(b.emit<CmpuOp>(y, get(rhs)), bits);
      })
      .Case([&](LLVM::USubSat) {
        Value y = get(lhs);
        return b.emit<OdifOp>(y, get(rhs));
      })
      .Default([&](Operation *) { return selectBitIntrinsic(op); });
}

/// Returns a result and whether it overflowed.
static std::pair<Value, Test> computeChecked(MachineBuilder &b, Operation *op,
                                             Value y, Value z) {
  if (isa<LLVM::UAddWithOverflowOp, LLVM::UAddSat>(op)) {
    Value sum = b.add(y, z);
    return {sum, b.compare(Predicate::ult, sum, y)};
  }
  if (isa<LLVM::USubWithOverflowOp>(op))
    return {b.subtract(y, z), b.compare(Predicate::ult, y, z)};
  if (isa<LLVM::UMulWithOverflowOp, LLVM::SMulWithOverflowOp>(op)) {
    auto [low, high] = b.multiplyWide(y, z);
    if (isa<LLVM::UMulWithOverflowOp>(op))
      return {low, b.isNonZero(high)};
    high = b.subtract(high, b.keepIf({Condition::Negative, y}, z));
    high = b.subtract(high, b.keepIf({Condition::Negative, z}, y));
    return {low, b.compare(Predicate::ne, high, b.emit<SrOp>(low, 63))};
  }

  // The sign of y changed, though z did not pull that way.
  bool adds = isa<LLVM::SAddWithOverflowOp, LLVM::SAddSat>(op);
  Value result = adds ? b.add(y, z) : b.subtract(y, z);
  Value changed = b.emit<XorOp>(y, result);
  Value differ = b.emit<XorOp>(y, z);
  return {result,
          {Condition::Negative, adds ? b.emit<AndnOp>(changed, differ)
                                     : b.emit<AndOp>(changed, differ)}};
}

/// A narrow operand is moved to the top of its register, where it overflows
/// just when a whole one would.
FunctionSelector::Words FunctionSelector::selectOverflowing(Operation *op) {
  bool saturates = isa<LLVM::SAddSat, LLVM::SSubSat, LLVM::UAddSat>(op);
  if (!saturates &&
      !isa<LLVM::SAddWithOverflowOp, LLVM::UAddWithOverflowOp,
           LLVM::SSubWithOverflowOp, LLVM::USubWithOverflowOp,
           LLVM::SMulWithOverflowOp, LLVM::UMulWithOverflowOp>(op))
    return {};

  Value rhs = op->getOperand(1);
  unsigned unused = 64 - getBits(rhs.getType());
  Value y = b.shiftLeft(get(op->getOperand(0)), unused);
  Value z = isa<LLVM::SMulWithOverflowOp>(op)   ? getSigned(rhs)
            : isa<LLVM::UMulWithOverflowOp>(op) ? get(rhs)
                                                : b.shiftLeft(get(rhs), unused);
  auto [result, overflows] = computeChecked(b, op, y, z);
  if (!saturates)
    return {b.shiftRight(result, unused), b.toBool(overflows)};

  Value limit = isa<LLVM::UAddSat>(op)
                    ? b.constant(UINT64_MAX)
                    : b.emit<XorOp>(b.emit<SrOp>(y, 63), INT64_MAX);
  return {b.shiftRight(b.select(overflows, limit, result), unused)};
}
