//===- WideConversions.cpp - Between floats and wide integers -------------===//

#include "LLVMIR/Rewrites.h"

#include "llvm/IR/IRBuilder.h"

using namespace llvm;

static bool isWide(Type *type) {
  return type->isIntegerTy() && type->getIntegerBitWidth() > 64;
}

namespace {

struct Converter : IRBuilder<> {
  using IRBuilder::IRBuilder;

  Value *fromWide(Value *magnitude, Type *type);
  Value *toWide(Value *number, Type *type);
  Value *convert(CastInst *cast);
};

} // namespace

/// The top 64 bits round as the whole does, if the last tells of all the rest.
Value *Converter::fromWide(Value *magnitude, Type *type) {
  Type *wide = magnitude->getType();
  Value *zeros =
      CreateTrunc(CreateBinaryIntrinsic(Intrinsic::ctlz, magnitude, getFalse()),
                  getInt64Ty());
  Value *excess = CreateBinaryIntrinsic(
      Intrinsic::usub_sat, getInt64(wide->getIntegerBitWidth() - 64), zeros);
  Value *top = CreateLShr(magnitude, CreateZExt(excess, wide));
  Value *isInexact =
      CreateICmpNE(CreateShl(top, CreateZExt(excess, wide)), magnitude);
  Value *rounded = CreateUIToFP(CreateOr(CreateTrunc(top, getInt64Ty()),
                                         CreateZExt(isInexact, getInt64Ty())),
                                type);
  // The power of two is built from its exponent, and may be infinite.
  Value *scale = CreateShl(
      CreateAdd(CreateBinaryIntrinsic(Intrinsic::umin, excess, getInt64(1024)),
                getInt64(1023)),
      52);
  return CreateFPTrunc(CreateFMul(CreateFPExt(rounded, getDoubleTy()),
                                  CreateBitCast(scale, getDoubleTy())),
                       type);
}

Value *Converter::toWide(Value *number, Type *type) {
  constexpr uint64_t kOne = uint64_t(1) << 52;
  Value *bits = CreateBitCast(CreateFPExt(number, getDoubleTy()), getInt64Ty());
  Value *digits = CreateOr(CreateAnd(bits, kOne - 1), kOne);
  Value *exponent = CreateAnd(CreateLShr(bits, 52), 2047);
  Value *bias = getInt64(1023 + 52);
  Value *down = CreateBinaryIntrinsic(
      Intrinsic::umin,
      CreateBinaryIntrinsic(Intrinsic::usub_sat, bias, exponent), getInt64(63));
  Value *up = CreateBinaryIntrinsic(Intrinsic::usub_sat, exponent, bias);
  Value *magnitude = CreateShl(CreateZExt(CreateLShr(digits, down), type),
                               CreateZExt(up, type));
  return CreateSelect(CreateIsNeg(bits), CreateNeg(magnitude), magnitude);
}

Value *Converter::convert(CastInst *cast) {
  Value *input = cast->getOperand(0);
  Type *type = cast->getType();
  if (isa<FPToSIInst, FPToUIInst>(cast) && isWide(type))
    return toWide(input, type);
  if (!isa<SIToFPInst, UIToFPInst>(cast) || !isWide(input->getType()))
    return nullptr;
  if (isa<UIToFPInst>(cast))
    return fromWide(input, type);
  Value *isNegative = CreateIsNeg(input);
  Value *magnitude =
      fromWide(CreateSelect(isNegative, CreateNeg(input), input), type);
  return CreateSelect(isNegative, CreateFNeg(magnitude), magnitude);
}

Value *prev::expandWideConversion(CastInst *cast) {
  auto isPlainFloat = [](Type *type) {
    return type->isFloatTy() || type->isDoubleTy();
  };
  if (!isPlainFloat(cast->getSrcTy()) && !isPlainFloat(cast->getDestTy()))
    return nullptr;
  return Converter(cast).convert(cast);
}
