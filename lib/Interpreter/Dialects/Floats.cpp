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

/// So that each target gives the same bits, these are the C library's.
static LogicalResult buildLibraryCall(Operation *op, StepBuilder &builder) {
  Operation *function = builder.lookUp(prev::getNeededCName(op));
  if (isa<VectorType>(op->getResult(0).getType()) ||
      getWidth(op->getOperand(0).getType()) > 64)
    return op->emitError("the interpreter cannot take the type ")
           << op->getOperand(0).getType() << " of '" << op->getName() << "'";
  return builder.emitCall(function, builder.getSlots(op->getOperands()),
                          builder.getSlots(op->getResults()));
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

static void buildClassTest(LLVM::IsFPClass op, StepBuilder &builder) {
  emitLanes(op, builder,
            [&format = getSemantics(op.getIn()),
             classes = op.getBit()](ArrayRef<APInt> inputs) {
              return APInt(
                  1, (APFloat(format, inputs[0]).classify() & classes) != 0);
            });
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
  attach<buildClassTest, IsFPClass>(context);
}

void prev::interp::registerFloatSemantics(DialectRegistry &registry) {
  registry.addExtension(defineArith);
  registry.addExtension(defineLLVM);
}
