//===- SelectArithmetic.cpp - Integers of up to 64 bits -------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;
using Predicate = LLVM::ICmpPredicate;

/// A quotient and a remainder of the same operands come from one division.
Division FunctionSelector::divide(Operation *op, bool isSigned) {
  Value lhs = op->getOperand(0);
  Value rhs = op->getOperand(1);
  auto [division, isNew] = divisions.try_emplace({lhs, rhs, isSigned});
  if (isNew) {
    Value dividend = isSigned ? getSigned(lhs) : get(lhs);
    division->second =
        isSigned ? b.divideSigned(dividend, getSigned(rhs))
                 : b.divideUnsigned(dividend, get(rhs), getBits(lhs.getType()));
  }
  return division->second;
}

Test FunctionSelector::compare(LLVM::ICmpOp op) {
  bool isSigned = llvm::is_contained(
      {Predicate::slt, Predicate::sle, Predicate::sgt, Predicate::sge},
      op.getPredicate());
  Value lhs = isSigned ? getSigned(op.getLhs()) : get(op.getLhs());
  return b.compare(op.getPredicate(), lhs,
                   isSigned ? getSigned(op.getRhs()) : get(op.getRhs()));
}

/// Combines truth values as tests, so that a branch need not build them.
Value FunctionSelector::selectLogic(Operation *op) {
  Words operands = getWordsOf(op->getOperands());
  auto test = [&](unsigned index) { return b.isNonZero(operands[index]); };
  auto constant = [&](unsigned index) {
    return b.getConstant(operands[index]);
  };

  if (isa<LLVM::AndOp>(op))
    return b.toBool(b.both(test(0), test(1)));
  if (isa<LLVM::OrOp>(op))
    return b.toBool(b.either(test(0), test(1)));
  if (isa<LLVM::XOrOp>(op))
    return constant(1) == 1 ? b.toBool(!test(0))
                            : b.emit<XorOp>(operands[0], operands[1]);
  if (constant(2) == 0)
    return b.toBool(b.both(test(0), test(1)));
  if (constant(1) == 1)
    return b.toBool(b.either(test(0), test(2)));
  return b.select(test(0), operands[1], operands[2]);
}

static bool cannotWrap(Operation *op) {
  auto flags = dyn_cast<LLVM::IntegerOverflowFlagsInterface>(op);
  return flags && flags.hasNoUnsignedWrap();
}

Value FunctionSelector::selectArithmetic(Operation *op) {
  unsigned bits = getBits(op->getResult(0).getType());
  if (bits == 1 &&
      isa<LLVM::AndOp, LLVM::OrOp, LLVM::XOrOp, LLVM::SelectOp>(op))
    return selectLogic(op);

  Words operands = getWordsOf(op->getOperands());
  Value y = operands.empty() ? Value() : operands.front();
  Value z = operands.empty() ? Value() : operands.back();
  auto wrap = [&](Value value) {
    return cannotWrap(op) ? value : b.truncate(value, bits);
  };
  return llvm::TypeSwitch<Operation *, Value>(op)
      .Case([&](LLVM::AddOp) { return wrap(b.add(y, z)); })
      .Case([&](LLVM::SubOp) { return wrap(b.subtract(y, z)); })
      .Case([&](LLVM::MulOp) { return wrap(b.multiply(y, z)); })
      .Case([&](LLVM::SDivOp) { return wrap(divide(op, true).quotient); })
      .Case([&](LLVM::SRemOp) { return wrap(divide(op, true).remainder); })
      .Case([&](LLVM::UDivOp) { return divide(op, false).quotient; })
      .Case([&](LLVM::URemOp) { return divide(op, false).remainder; })
      .Case([&](LLVM::AndOp) { return b.bitAnd(y, z); })
      .Case([&](LLVM::OrOp) { return b.emitCommutative<OrOp>(y, z); })
      .Case([&](LLVM::XOrOp) {
        return b.getConstant(z) == -1 ? b.emit<NorOp>(y, 0)
                                      : b.emitCommutative<XorOp>(y, z);
      })
      .Case([&](LLVM::ShlOp) { return wrap(b.emit<SluOp>(y, z)); })
      .Case([&](LLVM::LShrOp) { return b.emit<SruOp>(y, z); })
      .Case([&](LLVM::AShrOp) {
        return wrap(b.emit<SrOp>(b.signExtend(y, bits), z));
      })
      .Case([&](LLVM::ICmpOp icmp) { return b.toBool(compare(icmp)); })
      .Case<LLVM::TruncOp, LLVM::PtrToIntOp>(
          [&](Operation *) { return wrap(y); })
      .Case<LLVM::ZExtOp, LLVM::IntToPtrOp, LLVM::BitcastOp, LLVM::ExpectOp>(
          [&](Operation *) { return y; })
      .Case([&](LLVM::SExtOp) { return wrap(getSigned(op->getOperand(0))); })
      .Default(Value());
}
