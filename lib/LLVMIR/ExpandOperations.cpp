//===- ExpandOperations.cpp - What few machines can do --------------------===//

#include "LLVMIR/Instructions.h"
#include "LLVMIR/Rewrites.h"

#include "llvm/IR/IntrinsicInst.h"
#include "llvm/Transforms/Utils/IntegerDivision.h"

#include <cmath>

using namespace llvm;
using namespace prev;

static bool isWide(Type *type) {
  return type->isIntegerTy() && type->getIntegerBitWidth() > 64;
}

namespace {

/// Builds the replacement of one instruction. Each method returns null for an
/// instruction that is not its own.
class Expander : IRBuilder<> {
public:
  explicit Expander(Instruction *instruction) : IRBuilder(instruction) {}

  Value *expandFloat(IntrinsicInst *intrinsic);
  Value *expandWide(IntrinsicInst *intrinsic);
  Value *expandAnyWidth(IntrinsicInst *intrinsic);
  void expandWide(SwitchInst *choice);

private:
  Value *getBits(Value *number) {
    return CreateBitCast(number,
                         getIntNTy(number->getType()->getScalarSizeInBits()));
  }
  Value *choose(Value *a, Value *b, bool wantsLess, bool passesNaN);
  Value *classify(Value *number, FPClassTest classes);
  Value *convertSaturating(Value *number, IntegerType *type, bool isSigned);
  Value *countBits(Intrinsic::ID id, Value *value);
  Value *reverse(Intrinsic::ID id, Value *value);
  std::pair<Value *, Value *> computeChecked(BinaryOpIntrinsic *intrinsic);
};

} // namespace

//===----------------------------------------------------------------------===//
// Floats
//===----------------------------------------------------------------------===//

Value *Expander::choose(Value *a, Value *b, bool wantsLess, bool passesNaN) {
  // Of two zeros, the one with a sign is the less.
  Value *tie = CreateBitCast(wantsLess ? CreateOr(getBits(a), getBits(b))
                                       : CreateAnd(getBits(a), getBits(b)),
                             a->getType());
  Value *ordered = CreateSelect(
      CreateFCmpOEQ(a, b), tie,
      CreateSelect(wantsLess ? CreateFCmpOLT(a, b) : CreateFCmpOGT(a, b), a,
                   b));
  Value *tested = passesNaN ? a : b;
  return CreateSelect(CreateFCmpUNO(tested, tested), a, ordered);
}

/// Without its sign, each class is a range of bit patterns.
Value *Expander::classify(Value *number, FPClassTest classes) {
  const fltSemantics &format = number->getType()->getFltSemantics();
  Value *bits = getBits(number);
  unsigned width = bits->getType()->getIntegerBitWidth();
  APInt sign = APInt::getSignMask(width);
  APInt infinity = APFloat::getInf(format).bitcastToAPInt();
  const APInt starts[] = {
      APInt(width, 0),
      APInt(width, 1),
      APFloat::getSmallestNormalized(format).bitcastToAPInt(),
      infinity,
      infinity + 1,
      APFloat::getQNaN(format).bitcastToAPInt(),
      sign};
  constexpr FPClassTest kPositive[] = {fcPosZero, fcPosSubnormal, fcPosNormal,
                                       fcPosInf,  fcSNan,         fcQNan};
  Value *result = getFalse();
  for (auto [index, positive] : enumerate(kPositive))
    for (bool isNegative : {false, true})
      if (classes & (isNegative ? fneg(positive) : positive))
        result = CreateOr(
            CreateICmpULT(
                CreateSub(bits, getInt(isNegative ? starts[index] | sign
                                                  : starts[index])),
                getInt(starts[index + 1] - starts[index])),
            result);
  return result;
}

Value *Expander::convertSaturating(Value *number, IntegerType *type,
                                   bool isSigned) {
  unsigned width = type->getBitWidth();
  Value *result =
      isSigned ? CreateFPToSI(number, type) : CreateFPToUI(number, type);
  double limit = std::ldexp(1.0, width - isSigned);
  result = CreateSelect(
      CreateFCmpOGE(number, ConstantFP::get(number->getType(), limit)),
      getInt(isSigned ? APInt::getSignedMaxValue(width)
                      : APInt::getMaxValue(width)),
      result);
  result = CreateSelect(
      CreateFCmpOLE(number,
                    ConstantFP::get(number->getType(), isSigned ? -limit : 0)),
      getInt(isSigned ? APInt::getSignedMinValue(width) : APInt(width, 0)),
      result);
  return CreateSelect(CreateFCmpUNO(number, number), ConstantInt::get(type, 0),
                      result);
}

Value *Expander::expandFloat(IntrinsicInst *intrinsic) {
  auto operand = [&](unsigned index) {
    return intrinsic->getArgOperand(index);
  };
  switch (Intrinsic::ID id = intrinsic->getIntrinsicID()) {
  case Intrinsic::canonicalize:
    return CreateFMul(operand(0), ConstantFP::get(intrinsic->getType(), 1));
  case Intrinsic::fmuladd:
    return CreateFAdd(CreateFMul(operand(0), operand(1)), operand(2));
  case Intrinsic::fptosi_sat:
  case Intrinsic::fptoui_sat:
    return convertSaturating(operand(0),
                             cast<IntegerType>(intrinsic->getType()),
                             id == Intrinsic::fptosi_sat);
  case Intrinsic::is_fpclass:
    return classify(operand(0),
                    FPClassTest(cast<ConstantInt>(operand(1))->getZExtValue()));
  case Intrinsic::maximum:
  case Intrinsic::minimum:
    return choose(operand(0), operand(1), id == Intrinsic::minimum, true);
  case Intrinsic::maximumnum:
  case Intrinsic::maxnum:
    return choose(operand(0), operand(1), false, false);
  case Intrinsic::minimumnum:
  case Intrinsic::minnum:
    return choose(operand(0), operand(1), true, false);
  default:
    return nullptr;
  }
}

//===----------------------------------------------------------------------===//
// Wide integers
//===----------------------------------------------------------------------===//

Value *Expander::countBits(Intrinsic::ID id, Value *value) {
  unsigned width = value->getType()->getIntegerBitWidth();
  unsigned words = divideCeil(width, 64);
  Value *count = getInt64(0);
  // The word that decides a count of zeros comes last.
  for (unsigned step = 0; step < words; ++step) {
    unsigned low = 64 * (id == Intrinsic::cttz ? words - 1 - step : step);
    Value *word = CreateTrunc(CreateLShr(value, low),
                              getIntNTy(std::min(width - low, 64U)));
    Value *own = CreateZExt(id == Intrinsic::ctpop
                                ? CreateUnaryIntrinsic(id, word)
                                : CreateBinaryIntrinsic(id, word, getFalse()),
                            getInt64Ty());
    count = CreateAdd(
        own, id == Intrinsic::ctpop
                 ? count
                 : CreateSelect(CreateIsNull(word), count, getInt64(0)));
  }
  return CreateZExt(count, value->getType());
}

Value *Expander::reverse(Intrinsic::ID id, Value *value) {
  unsigned width = value->getType()->getIntegerBitWidth();
  Value *result = ConstantInt::get(value->getType(), 0);
  for (unsigned low = 0; low < width; low += 64) {
    unsigned size = std::min(width - low, 64U);
    Value *word = CreateUnaryIntrinsic(
        id, CreateTrunc(CreateLShr(value, low), getIntNTy(size)));
    result = CreateOr(
        CreateShl(CreateZExt(word, value->getType()), width - low - size),
        result);
  }
  return result;
}

/// Returns the exact result, in a wider type, and whether it does not fit.
std::pair<Value *, Value *>
Expander::computeChecked(BinaryOpIntrinsic *intrinsic) {
  Type *type = intrinsic->getLHS()->getType();
  unsigned width = type->getIntegerBitWidth();
  Instruction::BinaryOps opcode = intrinsic->getBinaryOp();
  Type *wider = getIntNTy(opcode == Instruction::Mul ? 2 * width : width + 2);
  auto extend = [&](Value *value) {
    return CreateIntCast(value, wider, intrinsic->isSigned());
  };
  Value *lhs = extend(intrinsic->getLHS());
  Value *exact = CreateBinOp(opcode, lhs, extend(intrinsic->getRHS()));
  return {exact, CreateICmpNE(extend(CreateTrunc(exact, type)), exact)};
}

static Value *getLimit(IRBuilderBase &builder, Value *isLow, unsigned width,
                       bool isSigned) {
  return builder.CreateSelect(
      isLow,
      builder.getInt(isSigned ? APInt::getSignedMinValue(width)
                              : APInt(width, 0)),
      builder.getInt(isSigned ? APInt::getSignedMaxValue(width)
                              : APInt::getMaxValue(width)));
}

Value *Expander::expandWide(IntrinsicInst *intrinsic) {
  if (intrinsic->arg_size() == 0 ||
      !isWide(intrinsic->getArgOperand(0)->getType()))
    return nullptr;
  Value *a = intrinsic->getArgOperand(0);
  Type *type = intrinsic->getType();
  unsigned width = a->getType()->getIntegerBitWidth();
  if (auto *extreme = dyn_cast<MinMaxIntrinsic>(intrinsic))
    return CreateSelect(
        CreateICmp(extreme->getPredicate(), a, extreme->getRHS()), a,
        extreme->getRHS());
  if (auto *order = dyn_cast<CmpIntrinsic>(intrinsic)) {
    Value *isAbove = CreateICmp(order->getGTPredicate(), a, order->getRHS());
    Value *isBelow = CreateICmp(order->getLTPredicate(), a, order->getRHS());
    return CreateSelect(isBelow, Constant::getAllOnesValue(type),
                        CreateZExt(isAbove, type));
  }
  if (auto *checked = dyn_cast<BinaryOpIntrinsic>(intrinsic)) {
    auto [exact, overflows] = computeChecked(checked);
    Value *wrapped = CreateTrunc(exact, a->getType());
    if (isa<WithOverflowInst>(checked))
      return CreateInsertValue(
          CreateInsertValue(PoisonValue::get(type), wrapped, 0), overflows, 1);
    return CreateSelect(
        overflows,
        getLimit(*this, CreateIsNeg(exact), width, checked->isSigned()),
        wrapped);
  }

  switch (Intrinsic::ID id = intrinsic->getIntrinsicID()) {
  case Intrinsic::abs: {
    Value *negated = CreateNeg(a);
    return CreateSelect(CreateIsNeg(a), negated, a);
  }
  case Intrinsic::bitreverse:
  case Intrinsic::bswap:
    return reverse(id, a);
  case Intrinsic::ctlz:
  case Intrinsic::ctpop:
  case Intrinsic::cttz:
    return countBits(id, a);
  case Intrinsic::expect:
    return a;
  case Intrinsic::fshl:
  case Intrinsic::fshr: {
    Type *twice = getIntNTy(2 * width);
    Value *amount = intrinsic->getArgOperand(2);
    Value *count =
        CreateZExt(isPowerOf2_32(width)
                       ? CreateAnd(amount, width - 1)
                       : CreateURem(amount, ConstantInt::get(type, width)),
                   twice);
    Value *high = CreateShl(CreateZExt(a, twice), width);
    Value *both =
        CreateOr(high, CreateZExt(intrinsic->getArgOperand(1), twice));
    return CreateTrunc(id == Intrinsic::fshr
                           ? CreateLShr(both, count)
                           : CreateLShr(CreateShl(both, count), width),
                       type);
  }
  default:
    return nullptr;
  }
}

/// The key becomes the number of the case that it equals.
void Expander::expandWide(SwitchInst *choice) {
  Value *number = getInt64(0);
  for (SwitchInst::CaseHandle each : choice->cases()) {
    ConstantInt *own = getInt64(each.getCaseIndex() + 1);
    number = CreateSelect(
        CreateICmpEQ(choice->getCondition(), each.getCaseValue()), own, number);
    each.setValue(own);
  }
  choice->setCondition(number);
}

Value *Expander::expandAnyWidth(IntrinsicInst *intrinsic) {
  Intrinsic::ID id = intrinsic->getIntrinsicID();
  if (id == Intrinsic::expect_with_probability)
    return intrinsic->getArgOperand(0);
  if (!is_contained(
          {Intrinsic::ptrmask, Intrinsic::sshl_sat, Intrinsic::ushl_sat}, id))
    return nullptr;
  Value *a = intrinsic->getArgOperand(0);
  Value *b = intrinsic->getArgOperand(1);
  if (id == Intrinsic::ptrmask)
    return CreateIntToPtr(CreateAnd(CreatePtrToInt(a, b->getType()), b),
                          a->getType());
  bool isSigned = id == Intrinsic::sshl_sat;
  Value *shifted = CreateShl(a, b);
  Value *fits = CreateICmpEQ(
      isSigned ? CreateAShr(shifted, b) : CreateLShr(shifted, b), a);
  return CreateSelect(fits, shifted,
                      getLimit(*this, isSigned ? CreateIsNeg(a) : getFalse(),
                               a->getType()->getIntegerBitWidth(), isSigned));
}

/// Returns true if it has changed something.
static bool expand(Instruction *instruction) {
  if (instruction->isIntDivRem() && isWide(instruction->getType())) {
    auto *division = cast<BinaryOperator>(instruction);
    unsigned opcode = division->getOpcode();
    return opcode == Instruction::SDiv || opcode == Instruction::UDiv
               ? expandDivision(division)
               : expandRemainder(division);
  }

  Expander expander(instruction);
  Value *value = nullptr;
  if (auto *intrinsic = dyn_cast<IntrinsicInst>(instruction)) {
    value = expander.expandFloat(intrinsic);
    value = value ? value : expander.expandAnyWidth(intrinsic);
    value = value ? value : expander.expandWide(intrinsic);
  } else if (auto *cast = dyn_cast<CastInst>(instruction)) {
    value = expandWideConversion(cast);
  } else if (auto *choice = dyn_cast<SwitchInst>(instruction);
             choice && isWide(choice->getCondition()->getType())) {
    expander.expandWide(choice);
  }
  if (value)
    replace(instruction, value);
  return value;
}

void prev::expandOperations(Function &function,
                            function_ref<bool(Instruction &)> isChosen) {
  // One expansion may use what needs another.
  for (bool hasChanged = true; std::exchange(hasChanged, false);)
    for (Instruction *instruction : collect(function))
      hasChanged |=
          (!isChosen || isChosen(*instruction)) && expand(instruction);
}
