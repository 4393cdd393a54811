//===- Floats.cpp - Floats, in any dialect --------------------------------===//
//
// They round to nearest. A flag such as `nnan` is not held against an op.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/TypeLayout.h"
#include "LLVMIR/CNeeds.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/Math/IR/Math.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "mlir/IR/TypeUtilities.h"
#include "llvm/ADT/APSInt.h"

using namespace mlir;
using namespace prev::interp;

constexpr auto kNearest = APFloat::rmNearestTiesToEven;

static const llvm::fltSemantics &getSemantics(Value value) {
  return cast<FloatType>(getElementTypeOrSelf(value)).getFloatSemantics();
}

/// `compute(operands)` gives the result's bits, or nothing for poison.
template <typename Compute>
static void emitLanes(Operation *op, StepBuilder &builder, Compute compute) {
  for (unsigned lane : llvm::seq(countLanes(op->getResult(0).getType())))
    builder.emit(
        [compute, result = Integer(builder, op->getResult(0), lane),
         operands = llvm::map_to_vector(op->getOperands(), [&](Value value) {
           return Integer(builder, value, lane);
         })](Machine &m) {
          SmallVector<APInt, 3> inputs;
          Flaw poison = 0;
          for (const Integer &operand : operands) {
            inputs.push_back(operand.read(m));
            poison = std::max(poison, operand.getPoison(m));
          }
          std::optional<APInt> bits = compute(inputs);
          result.write(m, bits.value_or(APInt::getZero(result.getWidth())),
                       bits || poison
                           ? poison
                           : m.makeFlaw("the integer cannot hold the float"));
        });
}

//===----------------------------------------------------------------------===//
// Arithmetic
//===----------------------------------------------------------------------===//

using Floats = ArrayRef<APFloat>;

template <APFloat (*Compute)(Floats)>
static void buildArithmetic(Operation *op, StepBuilder &builder) {
  emitLanes(op, builder,
            [&format = getSemantics(op->getResult(0))](ArrayRef<APInt> inputs) {
              return Compute(llvm::map_to_vector<3>(inputs,
                                                    [&](const APInt &bits) {
                                                      return APFloat(format,
                                                                     bits);
                                                    }))
                  .bitcastToAPInt();
            });
}

static APFloat add(Floats x) { return x[0] + x[1]; }
static APFloat subtract(Floats x) { return x[0] - x[1]; }
static APFloat multiply(Floats x) { return x[0] * x[1]; }
static APFloat divide(Floats x) { return x[0] / x[1]; }
static APFloat multiplyAndAdd(Floats x) { return x[0] * x[1] + x[2]; }
static APFloat negate(Floats x) { return -x[0]; }
static APFloat absolute(Floats x) { return abs(x[0]); }
static APFloat copySign(Floats x) { return APFloat::copySign(x[0], x[1]); }

template <APFloat (*Choose)(const APFloat &, const APFloat &)>
static APFloat choose(Floats x) {
  return Choose(x[0], x[1]);
}

static APFloat modulo(Floats x) {
  APFloat rest = x[0];
  rest.mod(x[1]);
  return rest;
}

template <llvm::RoundingMode Mode>
static APFloat roundWhole(Floats x) {
  APFloat whole = x[0];
  whole.roundToIntegral(Mode);
  return whole;
}

static APFloat resize(APFloat number, const llvm::fltSemantics &format) {
  bool losesBits = false;
  number.convert(format, kNearest, &losesBits);
  return number;
}

/// The root of a double rounds to the right one of any shorter float.
static APFloat squareRoot(Floats x) {
  return resize(
      APFloat(std::sqrt(resize(x[0], APFloat::IEEEdouble()).convertToDouble())),
      x[0].getSemantics());
}

static APFloat fuse(Floats x) {
  APFloat sum = x[0];
  sum.fusedMultiplyAdd(x[1], x[2], kNearest);
  return sum;
}

static APFloat inverseRoot(Floats x) {
  return APFloat::getOne(x[0].getSemantics()) / squareRoot(x);
}

static APFloat clamp(Floats x) { return maximum(minimum(x[0], x[2]), x[1]); }

/// So that each target gives the same bits, these are the C library's.
static LogicalResult buildLibraryCall(Operation *op, StepBuilder &builder) {
  SmallVector<StringRef, 2> names = prev::getMathFunctions(op);
  if (names.empty())
    return op->emitError("the interpreter cannot take the type ")
           << op->getOperand(0).getType() << " of '" << op->getName() << "'";
  for (auto [name, result] : llvm::zip_equal(names, op->getResults()))
    for (unsigned lane : llvm::seq(countLanes(result.getType())))
      if (failed(builder.emitCall(
              builder.lookUp(name),
              llvm::map_to_vector(
                  op->getOperands(),
                  [&](Value operand) {
                    return Integer(builder, operand, lane).getSlot();
                  }),
              Integer(builder, result, lane).getSlot())))
        return failure();
  return success();
}

/// It is computed in doubles, which tell an odd exponent from an even one.
static LogicalResult buildIntegerPower(math::FPowIOp op, StepBuilder &builder) {
  if (prev::getMathFunctions(op).empty())
    return buildLibraryCall(op, builder);
  const llvm::fltSemantics &format = getSemantics(op),
                           &wide = APFloat::IEEEdouble();
  Integer x = Integer::create(builder, 64), y = Integer::create(builder, 64);
  for (unsigned lane : llvm::seq(countLanes(op.getType()))) {
    builder.emit([x, y, &format, &wide,
                  base = Integer(builder, op.getLhs(), lane),
                  exponent = Integer(builder, op.getRhs(), lane)](Machine &m) {
      x.write(m, resize({format, base.read(m)}, wide).bitcastToAPInt(),
              base.getPoison(m));
      APFloat power(wide);
      power.convertFromAPInt(exponent.read(m), /*IsSigned=*/true, kNearest);
      y.write(m, power.bitcastToAPInt(), exponent.getPoison(m));
    });
    if (failed(builder.emitCall(builder.lookUp("pow"),
                                {x.getSlot(), y.getSlot()}, x.getSlot())))
      return failure();
    builder.emit([x, &format, &wide, base = Integer(builder, op.getLhs(), lane),
                  exponent = Integer(builder, op.getRhs(), lane),
                  result = Integer(builder, op, lane)](Machine &m) {
      APFloat power = resize({wide, x.read(m)}, format);
      // As a float, a large exponent is always even.
      if (exponent.read(m)[0])
        power.copySign({format, base.read(m)});
      result.write(m, power.bitcastToAPInt(), x.getPoison(m));
    });
  }
  return success();
}

//===----------------------------------------------------------------------===//
// Conversions and tests
//===----------------------------------------------------------------------===//

static void buildResize(Operation *op, StepBuilder &builder) {
  emitLanes(op, builder,
            [&from = getSemantics(op->getOperand(0)),
             &to = getSemantics(op->getResult(0))](ArrayRef<APInt> inputs) {
              return resize(APFloat(from, inputs[0]), to).bitcastToAPInt();
            });
}

template <bool IsSigned>
static void buildFromInteger(Operation *op, StepBuilder &builder) {
  emitLanes(op, builder,
            [&format = getSemantics(op->getResult(0))](ArrayRef<APInt> inputs) {
              APFloat number(format);
              number.convertFromAPInt(inputs[0], IsSigned, kNearest);
              return number.bitcastToAPInt();
            });
}

template <bool IsSigned>
static void buildToInteger(Operation *op, StepBuilder &builder) {
  emitLanes(op, builder,
            [&format = getSemantics(op->getOperand(0)),
             width = getWidth(op->getResult(0).getType())](
                ArrayRef<APInt> inputs) -> std::optional<APInt> {
              llvm::APSInt number(width, !IsSigned);
              bool isExact = false;
              if (APFloat(format, inputs[0])
                      .convertToInteger(number, APFloat::rmTowardZero,
                                        &isExact) == APFloat::opInvalidOp)
                return std::nullopt;
              return number;
            });
}

/// The two dialects spell their predicates alike, but for `_true` and `_false`.
template <typename CompareOp>
static void buildComparison(CompareOp op, StepBuilder &builder) {
  emitLanes(op, builder,
            [&format = getSemantics(op.getLhs()),
             predicate = *arith::symbolizeCmpFPredicate(
                 stringifyEnum(op.getPredicate()).ltrim('_'))](
                ArrayRef<APInt> inputs) {
              return APInt(1, arith::applyCmpPredicate(
                                  predicate, APFloat(format, inputs[0]),
                                  APFloat(format, inputs[1])));
            });
}

static void emitClassTest(Operation *op, StepBuilder &builder,
                          unsigned classes) {
  emitLanes(op, builder,
            [&format = getSemantics(op->getOperand(0)),
             classes](ArrayRef<APInt> inputs) {
              return APInt(
                  1, (APFloat(format, inputs[0]).classify() & classes) != 0);
            });
}

static void buildAnyClassTest(LLVM::IsFPClass op, StepBuilder &builder) {
  emitClassTest(op, builder, op.getBit());
}

template <llvm::FPClassTest Classes>
static void buildClassTest(Operation *op, StepBuilder &builder) {
  emitClassTest(op, builder, Classes);
}

//===----------------------------------------------------------------------===//
// The ops
//===----------------------------------------------------------------------===//

template <APFloat (*Compute)(Floats), typename... Ops>
static void define(MLIRContext *context) {
  attach<buildArithmetic<Compute>, Ops...>(context);
}

static void defineArith(MLIRContext *context, arith::ArithDialect *) {
  using namespace mlir::arith;
  define<add, AddFOp>(context);
  define<subtract, SubFOp>(context);
  define<multiply, MulFOp>(context);
  define<divide, DivFOp>(context);
  define<modulo, RemFOp>(context);
  define<negate, NegFOp>(context);
  define<choose<llvm::maximum>, MaximumFOp>(context);
  define<choose<llvm::minimum>, MinimumFOp>(context);
  define<choose<llvm::maxnum>, MaxNumFOp>(context);
  define<choose<llvm::minnum>, MinNumFOp>(context);
  attach<buildResize, ExtFOp, TruncFOp>(context);
  attach<buildFromInteger<true>, SIToFPOp>(context);
  attach<buildFromInteger<false>, UIToFPOp>(context);
  attach<buildToInteger<true>, FPToSIOp>(context);
  attach<buildToInteger<false>, FPToUIOp>(context);
  attach<buildComparison<CmpFOp>, CmpFOp>(context);
}

static void defineLLVM(MLIRContext *context, LLVM::LLVMDialect *) {
  using namespace mlir::LLVM;
  define<add, FAddOp>(context);
  define<subtract, FSubOp>(context);
  define<multiply, FMulOp>(context);
  define<divide, FDivOp>(context);
  define<modulo, FRemOp>(context);
  define<multiplyAndAdd, FMulAddOp>(context);
  define<negate, FNegOp>(context);
  define<absolute, FAbsOp>(context);
  define<copySign, CopySignOp>(context);
  define<squareRoot, SqrtOp>(context);
  define<choose<llvm::maximum>, MaximumOp>(context);
  define<choose<llvm::minimum>, MinimumOp>(context);
  define<choose<llvm::maxnum>, MaxNumOp>(context);
  define<choose<llvm::minnum>, MinNumOp>(context);
  define<roundWhole<APFloat::rmTowardZero>, FTruncOp>(context);
  define<roundWhole<APFloat::rmTowardPositive>, FCeilOp>(context);
  define<roundWhole<APFloat::rmTowardNegative>, FFloorOp>(context);
  define<roundWhole<kNearest>, NearbyintOp, RintOp, RoundEvenOp>(context);
  attach<buildLibraryCall, ACosOp, ASinOp, ATan2Op, ATanOp, CoshOp, CosOp,
         Exp10Op, Exp2Op, ExpOp, FMAOp, LlrintOp, LlroundOp, LoadExpOp, Log10Op,
         Log2Op, LogOp, LrintOp, LroundOp, PowOp, RoundOp, SinhOp, SinOp,
         TanhOp, TanOp>(context);
  attach<buildResize, FPExtOp, FPTruncOp>(context);
  attach<buildFromInteger<true>, SIToFPOp>(context);
  attach<buildFromInteger<false>, UIToFPOp>(context);
  attach<buildToInteger<true>, FPToSIOp>(context);
  attach<buildToInteger<false>, FPToUIOp>(context);
  attach<buildComparison<FCmpOp>, FCmpOp>(context);
  attach<buildAnyClassTest, IsFPClass>(context);
}

static void defineMath(MLIRContext *context, math::MathDialect *) {
  using namespace mlir::math;
  define<absolute, AbsFOp>(context);
  define<clamp, ClampFOp>(context);
  define<copySign, CopySignOp>(context);
  define<fuse, FmaOp>(context);
  define<inverseRoot, RsqrtOp>(context);
  define<squareRoot, SqrtOp>(context);
  define<roundWhole<APFloat::rmNearestTiesToAway>, RoundOp>(context);
  define<roundWhole<APFloat::rmTowardZero>, TruncOp>(context);
  define<roundWhole<APFloat::rmTowardPositive>, CeilOp>(context);
  define<roundWhole<APFloat::rmTowardNegative>, FloorOp>(context);
  define<roundWhole<kNearest>, RoundEvenOp>(context);
  attach<buildLibraryCall, AcoshOp, AcosOp, AsinhOp, AsinOp, Atan2Op, AtanhOp,
         AtanOp, CbrtOp, CoshOp, CosOp, ErfcOp, ErfOp, Exp2Op, ExpM1Op, ExpOp,
         Log10Op, Log1pOp, Log2Op, LogOp, PowFOp, SincosOp, SinhOp, SinOp,
         TanhOp, TanOp>(context);
  attach<buildIntegerPower, FPowIOp>(context);
  attach<buildClassTest<llvm::fcFinite>, IsFiniteOp>(context);
  attach<buildClassTest<llvm::fcInf>, IsInfOp>(context);
  attach<buildClassTest<llvm::fcNan>, IsNaNOp>(context);
  attach<buildClassTest<llvm::fcNormal>, IsNormalOp>(context);
}

static void defineVector(MLIRContext *context, vector::VectorDialect *) {
  define<fuse, vector::FMAOp>(context);
}

void prev::interp::registerFloatSemantics(DialectRegistry &registry) {
  registry.addExtension(defineMath);
  registry.addExtension(defineVector);
  registry.addExtension(defineArith);
  registry.addExtension(defineLLVM);
}
