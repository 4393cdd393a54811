//===- Integers.cpp - Integers, in any dialect ----------------------------===//
//
// arith, index and the LLVM dialect agree on what an operation gives, and on
// the flags that make it poison, so each is written once, for any width.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/TypeLayout.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Index/IR/IndexDialect.h"
#include "mlir/Dialect/Index/IR/IndexOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/Math/IR/Math.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;
namespace APIntOps = llvm::APIntOps;

namespace {

/// What an op promises of its operands.
struct Flags {
  explicit Flags(Operation *op);

  bool nsw = false;
  bool nuw = false;
  bool exact;
  bool disjoint;
  bool nonNegative;
  /// For `abs` of the least integer, and a count of the zeros of zero.
  bool avoidsEdge = false;
};

/// One run of an op.
struct Evaluation {
  void poisonIf(bool condition, StringRef why) {
    if (condition && !poison)
      poison = m.makeFlaw(why);
  }
  void checkWrapping(bool asSigned, bool asUnsigned) {
    poisonIf(flags.nsw && asSigned, "it is 'nsw', but overflows");
    poisonIf(flags.nuw && asUnsigned, "it is 'nuw', but overflows");
  }
  bool mayWrap() const { return !flags.nsw && !flags.nuw; }

  Machine &m;
  const Flags &flags;
  /// Of all the results together, the first one lowest.
  unsigned width;
  Flaw poison = 0;
};

} // namespace

Flags::Flags(Operation *op)
    : exact(op->hasAttr("isExact")), disjoint(op->hasAttr("isDisjoint")),
      nonNegative(op->hasAttr("nonNeg")) {
  auto readWrapping = [&](auto flagged) {
    nsw |= flagged && flagged.hasNoSignedWrap();
    nuw |= flagged && flagged.hasNoUnsignedWrap();
  };
  readWrapping(dyn_cast<arith::ArithIntegerOverflowFlagsInterface>(op));
  readWrapping(dyn_cast<LLVM::IntegerOverflowFlagsInterface>(op));
  for (StringRef name : {"is_int_min_poison", "is_zero_poison"})
    if (auto flag = op->getAttrOfType<IntegerAttr>(name))
      avoidsEdge = !flag.getValue().isZero();
}

/// Returns the results of an op, or the members of its one struct.
static SmallVector<Integer, 2> getResults(Operation *op, StepBuilder &builder,
                                          unsigned lane) {
  SmallVector<Integer, 2> results;
  for (Value result : op->getResults()) {
    auto pair = dyn_cast<LLVM::LLVMStructType>(result.getType());
    if (!pair)
      results.emplace_back(builder, result, lane);
    for (unsigned i = 0; pair && i < pair.getBody().size(); ++i)
      results.emplace_back(
          builder.getSlot(result) + getMember(pair, i).firstSlot +
              lane * llvm::divideCeil(getWidth(pair.getBody()[i]), 64),
          getWidth(pair.getBody()[i]));
  }
  return results;
}

template <typename Compute, size_t... Index>
static void emitLane(Operation *op, unsigned lane, StepBuilder &builder,
                     Compute compute, std::index_sequence<Index...>) {
  SmallVector<Integer, 2> results = getResults(op, builder, lane);
  unsigned width = 0;
  for (const Integer &result : results)
    width += result.getWidth();
  builder.emit([=, flags = Flags(op),
                operands = std::array{Integer(builder, op->getOperand(Index),
                                              lane)...}](Machine &m) {
    Evaluation e = {m, flags, width,
                    std::max({operands[Index].getPoison(m)...})};
    APInt value = compute(e, operands[Index].read(m)...);
    if (results.size() == 1)
      return results[0].write(m, value, e.poison);
    unsigned split = results[0].getWidth();
    results[0].write(m, value.trunc(split), e.poison);
    results[1].write(m, value.extractBits(width - split, split), e.poison);
  });
}

template <typename Compute, typename Indices>
static void emitComputation(Operation *op, StepBuilder &builder,
                            Compute compute, Indices operands) {
  for (unsigned lane : llvm::seq(countLanes(op->getOperand(0).getType())))
    emitLane(op, lane, builder, compute, operands);
}

template <auto Compute>
static void buildComputation(Operation *op, StepBuilder &builder) {
  constexpr size_t kCount =
      llvm::function_traits<decltype(Compute)>::num_args - 1;
  emitComputation(
      op, builder,
      [](Evaluation &e, const auto &...operands) {
        return Compute(e, operands...);
      },
      std::make_index_sequence<kCount>());
}

/// `Compute(evaluation, operands...)` gives the value of each of these ops.
template <auto Compute, typename... Ops>
static void define(MLIRContext *context) {
  attach<buildComputation<Compute>, Ops...>(context);
}

//===----------------------------------------------------------------------===//
// Wrapping arithmetic
//===----------------------------------------------------------------------===//

using Checked = APInt (APInt::*)(const APInt &, bool &) const;

template <Checked Operate>
static bool overflows(const APInt &a, const APInt &b) {
  bool result = false;
  (void)(a.*Operate)(b, result);
  return result;
}

static APInt add(Evaluation &e, const APInt &a, const APInt &b) {
  if (!e.mayWrap())
    e.checkWrapping(overflows<&APInt::sadd_ov>(a, b),
                    overflows<&APInt::uadd_ov>(a, b));
  return a + b;
}

static APInt subtract(Evaluation &e, const APInt &a, const APInt &b) {
  if (!e.mayWrap())
    e.checkWrapping(overflows<&APInt::ssub_ov>(a, b), a.ult(b));
  return a - b;
}

static APInt multiply(Evaluation &e, const APInt &a, const APInt &b) {
  if (!e.mayWrap())
    e.checkWrapping(overflows<&APInt::smul_ov>(a, b),
                    overflows<&APInt::umul_ov>(a, b));
  return a * b;
}

template <Checked Operate>
static APInt withOverflow(Evaluation &, const APInt &a, const APInt &b) {
  bool overflowed = false;
  APInt value = (a.*Operate)(b, overflowed);
  return APInt(1, overflowed).concat(value);
}

template <APInt (APInt::*Extend)(unsigned) const>
static APInt multiplyExtended(Evaluation &e, const APInt &a, const APInt &b) {
  return (a.*Extend)(e.width) * (b.*Extend)(e.width);
}

static APInt power(Evaluation &e, const APInt &base, const APInt &exponent) {
  e.poisonIf(exponent.isNegative() && base.isZero(), "it divides by zero");
  APInt total(e.width, !exponent.isNegative() || base.abs().isOne());
  for (unsigned bit : llvm::reverse(llvm::seq(e.width)))
    total *= exponent[bit] ? total * base : total;
  return total;
}

template <APInt (APInt::*Operate)(const APInt &) const>
static APInt method(Evaluation &, const APInt &a, const APInt &b) {
  return (a.*Operate)(b);
}

//===----------------------------------------------------------------------===//
// Division
//===----------------------------------------------------------------------===//

enum class Wanted { Quotient, Ceiling, Floor, Remainder };

template <bool IsSigned, Wanted Result>
static APInt divide(Evaluation &e, const APInt &a, const APInt &b) {
  if (b.isZero() || (IsSigned && a.isMinSignedValue() && b.isAllOnes())) {
    e.m.fault(b.isZero() ? "a divisor that must not be zero is zero"
                         : "the least integer is divided by -1");
    return a;
  }
  APInt remainder = IsSigned ? a.srem(b) : a.urem(b);
  if (Result == Wanted::Remainder)
    return remainder;
  e.poisonIf(e.flags.exact && !remainder.isZero(),
             "it is 'exact', but leaves a remainder");
  APInt::Rounding rounding = Result == Wanted::Ceiling ? APInt::Rounding::UP
                             : Result == Wanted::Floor
                                 ? APInt::Rounding::DOWN
                                 : APInt::Rounding::TOWARD_ZERO;
  return IsSigned ? APIntOps::RoundingSDiv(a, b, rounding)
                  : APIntOps::RoundingUDiv(a, b, rounding);
}

template <bool IsSigned, Wanted Result>
static void buildDivision(Operation *op, StepBuilder &builder) {
  for (unsigned lane : llvm::seq(countLanes(op->getOperand(1).getType())))
    builder.emit(
        [divisor = Integer(builder, op->getOperand(1), lane)](Machine &m) {
          m.use({0, divisor.getPoison(m)}, "a divisor");
        });
  buildComputation<divide<IsSigned, Result>>(op, builder);
}

//===----------------------------------------------------------------------===//
// Bits
//===----------------------------------------------------------------------===//

static APInt bitAnd(Evaluation &, const APInt &a, const APInt &b) {
  return a & b;
}
static APInt bitXor(Evaluation &, const APInt &a, const APInt &b) {
  return a ^ b;
}

static APInt bitOr(Evaluation &e, const APInt &a, const APInt &b) {
  e.poisonIf(e.flags.disjoint && a.intersects(b),
             "it is 'disjoint', but its operands share a bit");
  return a | b;
}

static APInt shiftLeft(Evaluation &e, const APInt &a, const APInt &count) {
  e.poisonIf(count.uge(e.width), "it shifts by the width or more");
  APInt value = a.shl(count);
  e.checkWrapping(value.ashr(count) != a, value.lshr(count) != a);
  return value;
}

template <bool IsSigned>
static APInt shiftRight(Evaluation &e, const APInt &a, const APInt &count) {
  e.poisonIf(count.uge(e.width), "it shifts by the width or more");
  e.poisonIf(e.flags.exact && count.ugt(a.countr_zero()),
             "it is 'exact', but loses a bit");
  return IsSigned ? a.ashr(count) : a.lshr(count);
}

template <APInt (*Shift)(const APInt &, const APInt &, const APInt &)>
static APInt funnel(Evaluation &, const APInt &high, const APInt &low,
                    const APInt &count) {
  return Shift(high, low, count);
}

template <unsigned (APInt::*Count)() const>
static APInt countBits(Evaluation &e, const APInt &a) {
  e.poisonIf(e.flags.avoidsEdge && a.isZero(), "its operand is zero");
  return APInt(e.width, (a.*Count)());
}

static APInt swapBytes(Evaluation &, const APInt &a) { return a.byteSwap(); }
static APInt reverseBits(Evaluation &, const APInt &a) {
  return a.reverseBits();
}

//===----------------------------------------------------------------------===//
// Widths and order
//===----------------------------------------------------------------------===//

static APInt resizeUnsigned(Evaluation &e, const APInt &a) {
  e.checkWrapping(!a.isSignedIntN(e.width), !a.isIntN(e.width));
  e.poisonIf(e.flags.nonNegative && a.isNegative(),
             "it is 'nneg', but its operand is negative");
  return a.zextOrTrunc(e.width);
}

static APInt resizeSigned(Evaluation &e, const APInt &a) {
  return a.sextOrTrunc(e.width);
}

static APInt absolute(Evaluation &e, const APInt &a) {
  e.poisonIf(e.flags.avoidsEdge && a.isMinSignedValue(),
             "its operand is the least integer");
  return a.abs();
}

template <const APInt &(*Choose)(const APInt &, const APInt &)>
static APInt choose(Evaluation &, const APInt &a, const APInt &b) {
  return Choose(a, b);
}

template <bool IsSigned>
static APInt order(Evaluation &e, const APInt &a, const APInt &b) {
  if (IsSigned ? a.slt(b) : a.ult(b))
    return APInt::getAllOnes(e.width);
  return APInt(e.width, a != b);
}

/// The three dialects spell their predicates alike.
template <typename CompareOp>
static void buildComparison(CompareOp op, StepBuilder &builder) {
  StringRef name;
  if constexpr (std::is_same_v<CompareOp, index::CmpOp>)
    name = stringifyEnum(op.getPred());
  else
    name = stringifyEnum(op.getPredicate());
  emitComputation(
      op, builder,
      [isSigned = name.starts_with('s'),
       ifLess = name.contains('l') || name == "ne",
       ifEqual = name.contains('e') && name != "ne",
       ifGreater = name.contains('g') ||
                   name == "ne"](Evaluation &, const APInt &a, const APInt &b) {
        bool isLess = isSigned ? a.slt(b) : a.ult(b);
        return APInt(1, a == b ? ifEqual : isLess ? ifLess : ifGreater);
      },
      std::make_index_sequence<2>());
}

/// Only the operand that is chosen passes its poison on.
static void buildSelect(Operation *op, StepBuilder &builder) {
  SmallVector<Slot> results = builder.getSlots(op->getResults());
  unsigned lanes = countLanes(op->getOperand(0).getType());
  size_t count = results.size() / lanes;
  for (unsigned lane = 0; lane < lanes; ++lane)
    builder.emit([condition = builder.getSlot(op->getOperand(0)) + lane,
                  ifTrue = builder.getSlot(op->getOperand(1)) + lane * count,
                  ifFalse = builder.getSlot(op->getOperand(2)) + lane * count,
                  results = ArrayRef(results).slice(lane * count, count).vec()](
                     Machine &m) {
      Slot chosen = m[condition].bits ? ifTrue : ifFalse;
      for (Slot result : results) {
        m[result] = m[chosen++];
        m[result].poison = std::max(m[result].poison, m[condition].poison);
      }
    });
}

static LogicalResult buildConstant(Operation *op, StepBuilder &builder) {
  return emitConstant(builder, op->getAttr("value"), op->getResult(0));
}

static void buildIndexSize(index::SizeOfOp op, StepBuilder &builder) {
  emitWord(builder, builder.getSlot(op), 64);
}

//===----------------------------------------------------------------------===//
// The ops
//===----------------------------------------------------------------------===//

static void defineArith(MLIRContext *context, arith::ArithDialect *) {
  using namespace mlir::arith;
  define<add, AddIOp>(context);
  define<subtract, SubIOp>(context);
  define<multiply, MulIOp>(context);
  define<bitAnd, AndIOp>(context);
  define<bitOr, OrIOp>(context);
  define<bitXor, XOrIOp>(context);
  define<shiftLeft, ShLIOp>(context);
  define<shiftRight<true>, ShRSIOp>(context);
  define<shiftRight<false>, ShRUIOp>(context);
  attach<buildDivision<true, Wanted::Quotient>, DivSIOp>(context);
  attach<buildDivision<false, Wanted::Quotient>, DivUIOp>(context);
  attach<buildDivision<true, Wanted::Remainder>, RemSIOp>(context);
  attach<buildDivision<false, Wanted::Remainder>, RemUIOp>(context);
  attach<buildDivision<true, Wanted::Ceiling>, CeilDivSIOp>(context);
  attach<buildDivision<false, Wanted::Ceiling>, CeilDivUIOp>(context);
  attach<buildDivision<true, Wanted::Floor>, FloorDivSIOp>(context);
  define<choose<APIntOps::smin>, MinSIOp>(context);
  define<choose<APIntOps::smax>, MaxSIOp>(context);
  define<choose<APIntOps::umin>, MinUIOp>(context);
  define<choose<APIntOps::umax>, MaxUIOp>(context);
  define<resizeSigned, ExtSIOp, IndexCastOp>(context);
  define<resizeUnsigned, ExtUIOp, TruncIOp, IndexCastUIOp>(context);
  attach<buildConstant, ConstantOp>(context);
  attach<buildSelect, SelectOp>(context);
  attach<buildComparison<CmpIOp>, CmpIOp>(context);
  define<multiplyExtended<&APInt::sext>, MulSIExtendedOp>(context);
  define<multiplyExtended<&APInt::zext>, MulUIExtendedOp>(context);
  define<withOverflow<&APInt::uadd_ov>, AddUIExtendedOp>(context);
}

static void defineIndex(MLIRContext *context, index::IndexDialect *) {
  using namespace mlir::index;
  define<add, AddOp>(context);
  define<subtract, SubOp>(context);
  define<multiply, MulOp>(context);
  define<bitAnd, AndOp>(context);
  define<bitOr, OrOp>(context);
  define<bitXor, XOrOp>(context);
  define<shiftLeft, ShlOp>(context);
  define<shiftRight<true>, ShrSOp>(context);
  define<shiftRight<false>, ShrUOp>(context);
  attach<buildDivision<true, Wanted::Quotient>, DivSOp>(context);
  attach<buildDivision<false, Wanted::Quotient>, DivUOp>(context);
  attach<buildDivision<true, Wanted::Remainder>, RemSOp>(context);
  attach<buildDivision<false, Wanted::Remainder>, RemUOp>(context);
  attach<buildDivision<true, Wanted::Ceiling>, CeilDivSOp>(context);
  attach<buildDivision<false, Wanted::Ceiling>, CeilDivUOp>(context);
  attach<buildDivision<true, Wanted::Floor>, FloorDivSOp>(context);
  define<choose<APIntOps::smin>, MinSOp>(context);
  define<choose<APIntOps::smax>, MaxSOp>(context);
  define<choose<APIntOps::umin>, MinUOp>(context);
  define<choose<APIntOps::umax>, MaxUOp>(context);
  define<resizeSigned, CastSOp>(context);
  define<resizeUnsigned, CastUOp>(context);
  attach<buildConstant, ConstantOp, BoolConstantOp>(context);
  attach<buildComparison<CmpOp>, CmpOp>(context);
  attach<buildIndexSize, SizeOfOp>(context);
}

static void defineLLVM(MLIRContext *context, LLVM::LLVMDialect *) {
  using namespace mlir::LLVM;
  define<add, AddOp>(context);
  define<subtract, SubOp>(context);
  define<multiply, MulOp>(context);
  define<bitAnd, AndOp>(context);
  define<bitOr, OrOp>(context);
  define<bitXor, XOrOp>(context);
  define<shiftLeft, ShlOp>(context);
  define<shiftRight<true>, AShrOp>(context);
  define<shiftRight<false>, LShrOp>(context);
  attach<buildDivision<true, Wanted::Quotient>, SDivOp>(context);
  attach<buildDivision<false, Wanted::Quotient>, UDivOp>(context);
  attach<buildDivision<true, Wanted::Remainder>, SRemOp>(context);
  attach<buildDivision<false, Wanted::Remainder>, URemOp>(context);
  define<choose<APIntOps::smin>, SMinOp>(context);
  define<choose<APIntOps::smax>, SMaxOp>(context);
  define<choose<APIntOps::umin>, UMinOp>(context);
  define<choose<APIntOps::umax>, UMaxOp>(context);
  define<resizeSigned, SExtOp>(context);
  define<resizeUnsigned, ZExtOp, TruncOp, PtrToIntOp, IntToPtrOp>(context);
  attach<buildConstant, ConstantOp>(context);
  attach<buildSelect, SelectOp>(context);
  attach<buildComparison<ICmpOp>, ICmpOp>(context);
  define<withOverflow<&APInt::uadd_ov>, UAddWithOverflowOp>(context);
  define<withOverflow<&APInt::sadd_ov>, SAddWithOverflowOp>(context);
  define<withOverflow<&APInt::usub_ov>, USubWithOverflowOp>(context);
  define<withOverflow<&APInt::ssub_ov>, SSubWithOverflowOp>(context);
  define<withOverflow<&APInt::umul_ov>, UMulWithOverflowOp>(context);
  define<withOverflow<&APInt::smul_ov>, SMulWithOverflowOp>(context);
  define<method<&APInt::uadd_sat>, UAddSat>(context);
  define<method<&APInt::sadd_sat>, SAddSat>(context);
  define<method<&APInt::usub_sat>, USubSat>(context);
  define<method<&APInt::ssub_sat>, SSubSat>(context);
  define<absolute, AbsOp>(context);
  define<order<true>, SCmpOp>(context);
  define<order<false>, UCmpOp>(context);
  define<funnel<APIntOps::fshl>, FshlOp>(context);
  define<funnel<APIntOps::fshr>, FshrOp>(context);
  define<countBits<&APInt::popcount>, CtPopOp>(context);
  define<countBits<&APInt::countl_zero>, CountLeadingZerosOp>(context);
  define<countBits<&APInt::countr_zero>, CountTrailingZerosOp>(context);
  define<swapBytes, ByteSwapOp>(context);
  define<reverseBits, BitReverseOp>(context);
}

static void defineMath(MLIRContext *context, math::MathDialect *) {
  using namespace mlir::math;
  define<absolute, AbsIOp>(context);
  define<power, IPowIOp>(context);
  define<countBits<&APInt::popcount>, CtPopOp>(context);
  define<countBits<&APInt::countl_zero>, CountLeadingZerosOp>(context);
  define<countBits<&APInt::countr_zero>, CountTrailingZerosOp>(context);
}

void interp::registerIntegerSemantics(DialectRegistry &registry) {
  registry.addExtension(defineMath);
  registry.addExtension(defineArith);
  registry.addExtension(defineIndex);
  registry.addExtension(defineLLVM);
}
