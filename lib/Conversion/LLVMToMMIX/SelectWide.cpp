//===- SelectWide.cpp - Integers of 65 to 128 bits ------------------------===//
//
// LLVM makes these when it replaces a loop with the formula for its sum. Each
// is a low and a high word.
//
//===----------------------------------------------------------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;
using Predicate = LLVM::ICmpPredicate;

FunctionSelector::Words FunctionSelector::signExtendWide(Value value) {
  unsigned bits = getBits(value.getType());
  Words halves = getWordsOf(value);
  if (bits > 64)
    return {halves[0], b.signExtend(halves[1], bits - 64)};
  Value low = b.signExtend(halves[0], bits);
  return {low, b.emit<SrOp>(low, 63)};
}

/// A shift by 64 or more, or by a negative count, gives zero. So each word is
/// the union of all that may reach it, without a branch.
FunctionSelector::Words FunctionSelector::shiftWide(Operation *op) {
  Value count = get(op->getOperand(1));
  Value rest = b.subtract(b.constant(64), count);
  Value beyond = b.add(count, -64);
  bool isSigned = isa<LLVM::AShrOp>(op);
  Words a = isSigned ? signExtendWide(op->getOperand(0))
                     : getWordsOf(op->getOperand(0));
  auto unite = [&](Value x, Value y) { return b.emit<OrOp>(x, y); };

  if (isa<LLVM::ShlOp>(op)) {
    Value high = b.emit<SluOp>(a[1], count);
    high = unite(high, b.emit<SruOp>(a[0], rest));
    high = unite(high, b.emit<SluOp>(a[0], beyond));
    return {b.emit<SluOp>(a[0], count), high};
  }
  Value low = b.emit<SruOp>(a[0], count);
  low = unite(low, b.emit<SluOp>(a[1], rest));
  if (!isSigned)
    return {unite(low, b.emit<SruOp>(a[1], beyond)),
            b.emit<SruOp>(a[1], count)};
  low =
      b.select({Condition::Positive, beyond}, b.emit<SrOp>(a[1], beyond), low);
  return {low, b.emit<SrOp>(a[1], count)};
}

static Predicate toUnsigned(Predicate predicate) {
  switch (predicate) {
  case Predicate::slt:
    return Predicate::ult;
  case Predicate::sle:
    return Predicate::ule;
  case Predicate::sgt:
    return Predicate::ugt;
  case Predicate::sge:
    return Predicate::uge;
  default:
    return predicate;
  }
}

FunctionSelector::Words FunctionSelector::selectWide(Operation *op) {
  if (op->getNumOperands() == 0 || op->getNumResults() != 1)
    return {};
  Words x = getWordsOf(op->getOperands().front());
  Words y = getWordsOf(op->getOperands().back());
  auto isBelow = [&](Value a, Value z) {
    return b.toBool(b.compare(Predicate::ult, a, z));
  };

  Words result =
      llvm::TypeSwitch<Operation *, Words>(op)
          .Case([&](LLVM::AddOp) -> Words {
            Value low = b.add(x[0], y[0]);
            Value carry = isBelow(low, x[0]);
            return {low, b.add(b.add(x[1], y[1]), carry)};
          })
          .Case([&](LLVM::SubOp) -> Words {
            Value borrow = isBelow(x[0], y[0]);
            return {b.subtract(x[0], y[0]),
                    b.subtract(b.subtract(x[1], y[1]), borrow)};
          })
          .Case([&](LLVM::MulOp) -> Words {
            auto [low, high] = b.multiplyWide(x[0], y[0]);
            high = b.add(high, b.multiply(x[0], y[1]));
            return {low, b.add(high, b.multiply(x[1], y[0]))};
          })
          .Case([&](LLVM::AndOp) -> Words {
            return {b.bitAnd(x[0], y[0]), b.bitAnd(x[1], y[1])};
          })
          .Case([&](LLVM::OrOp) -> Words {
            return {b.emit<OrOp>(x[0], y[0]), b.emit<OrOp>(x[1], y[1])};
          })
          .Case([&](LLVM::XOrOp) -> Words {
            return {b.emit<XorOp>(x[0], y[0]), b.emit<XorOp>(x[1], y[1])};
          })
          .Case<LLVM::ShlOp, LLVM::LShrOp, LLVM::AShrOp>(
              [&](Operation *) { return shiftWide(op); })
          .Case([&](LLVM::ICmpOp icmp) -> Words {
            Predicate predicate = icmp.getPredicate();
            if (predicate != toUnsigned(predicate)) {
              x = signExtendWide(icmp.getLhs());
              y = signExtendWide(icmp.getRhs());
            }
            Value byLow =
                b.toBool(b.compare(toUnsigned(predicate), x[0], y[0]));
            Value byHigh = b.toBool(b.compare(predicate, x[1], y[1]));
            return {
                b.select(b.compare(Predicate::eq, x[1], y[1]), byLow, byHigh)};
          })
          .Case<LLVM::ZExtOp, LLVM::TruncOp, LLVM::PtrToIntOp,
                LLVM::IntToPtrOp>([&](Operation *) -> Words {
            return {x[0], x.size() > 1 ? x[1] : b.constant(0)};
          })
          .Case([&](LLVM::SExtOp ext) { return signExtendWide(ext.getArg()); })
          .Default(Words());
  if (result.empty())
    return result;

  SmallVector<Word, 1> layout = getWords(op->getResult(0).getType());
  result.truncate(layout.size());
  result.back() = b.truncate(result.back(), layout.back().bits);
  return result;
}
