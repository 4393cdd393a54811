//===- Division.cpp - Quotients, without DIV where it pays ----------------===//
//
// `DIV` takes 60 oops and rounds down. For a constant divisor, the upper half
// of a product with its scaled reciprocal gives the quotient in about 14
// (Granlund and Montgomery's method).
//
//===----------------------------------------------------------------------===//

#include "Conversion/LLVMToMMIX/MachineBuilder.h"

#include "llvm/Support/DivisionByConstantInfo.h"

using namespace mlir;
using namespace prev::mmix;

/// `divisor` is from 2 to 2^63.
Value MachineBuilder::divideSignedBy(Value a, uint64_t divisor) {
  unsigned log = llvm::Log2_64_Ceil(divisor);
  if (llvm::isPowerOf2_64(divisor)) {
    Value biased = select({Condition::NonNegative, a}, a, add(a, divisor - 1));
    return emit<SrOp>(biased, log);
  }

  // `MULU` takes a negative `a` for `a + 2^64`, which adds the reciprocal to
  // the upper half. The same correction adds the 1 that rounds toward zero.
  uint64_t reciprocal =
      APInt::getOneBitSet(128, 63 + log).udiv(divisor).getZExtValue() + 1;
  Value upper = multiplyWide(a, constant(reciprocal)).second;
  Value excess = keepIf({Condition::Negative, a},
                        constant(reciprocal - (uint64_t(1) << (log - 1))));
  return emit<SrOp>(subtract(upper, excess), log - 1);
}

Division MachineBuilder::divideSigned(Value a, Value b) {
  std::optional<int64_t> divisor = getConstant(b);
  if (divisor && *divisor != 0) {
    uint64_t magnitude = llvm::AbsoluteValue(*divisor);
    Value quotient = magnitude == 1 ? a : divideSignedBy(a, magnitude);
    return {*divisor < 0 ? negate(quotient) : quotient,
            subtract(a, multiply(quotient, constant(magnitude)))};
  }

  // Rounding down went too far if the signs differ and something is left.
  Value quotient = emit<DivOp>(a, b);
  Value remainder = get(SpecialRegister::Remainder);
  Test isTooLow = both({Condition::Negative, emitCommutative<XorOp>(a, b)},
                       isNonZero(remainder));
  return {add(quotient, toBool(isTooLow)),
          subtract(remainder, keepIf(isTooLow, b))};
}

Value MachineBuilder::divideUnsignedBy(Value a, uint64_t divisor,
                                       unsigned bits) {
  if (divisor > llvm::maxUIntN(bits))
    return constant(0);
  auto [reciprocal, needsAdd, postShift, preShift] =
      llvm::UnsignedDivisionByConstantInfo::get(APInt(64, divisor), 64 - bits);
  Value upper =
      multiplyWide(shiftRight(a, preShift), constant(reciprocal.getZExtValue()))
          .second;
  // The reciprocal has a 65th bit: add `a` once more, without overflowing.
  if (needsAdd)
    upper = add(shiftRight(subtract(a, upper), 1), upper);
  return shiftRight(upper, postShift);
}

Division MachineBuilder::divideUnsigned(Value a, Value b, unsigned bits) {
  std::optional<uint64_t> divisor = getConstant(b);
  if (!divisor || *divisor == 0) {
    Value quotient = emit<DivuOp>(a, b);
    return {quotient, get(SpecialRegister::Remainder)};
  }
  if (llvm::isPowerOf2_64(*divisor))
    return {shiftRight(a, llvm::Log2_64(*divisor)),
            bitAnd(a, constant(*divisor - 1))};
  Value quotient = divideUnsignedBy(a, *divisor, bits);
  return {quotient, subtract(a, multiply(quotient, b))};
}
