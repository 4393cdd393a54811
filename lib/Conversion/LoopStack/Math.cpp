//===- Math.cpp - The math ops that LLVM lacks ----------------------------===//

#include "Conversion/Integers.h"
#include "Conversion/LoopStack/LoopStack.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Math/IR/Math.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "mlir/IR/TypeUtilities.h"

using namespace mlir;
using namespace mlir::arith;
using namespace prev;

static Value resize(ImplicitLocOpBuilder &builder, Value number, Type type) {
  if (number.getType() == type)
    return number;
  if (number.getType().getIntOrFloatBitWidth() < type.getIntOrFloatBitWidth())
    return ExtFOp::create(builder, type, number);
  return TruncFOp::create(builder, type, number);
}

static Value callLibrary(ImplicitLocOpBuilder &builder, SymbolTable &symbols,
                         StringRef name, Value operand) {
  Type own = operand.getType();
  Type type = own.isF64() ? own : builder.getF32Type();
  LLVM::LLVMFuncOp function =
      declareHelper(symbols, (name + (own.isF64() ? "" : "f")).str(),
                    LLVM::LLVMFunctionType::get(type, type));
  auto call =
      LLVM::CallOp::create(builder, function, resize(builder, operand, type));
  return resize(builder, call.getResult(), own);
}

/// Squares and multiplies. A negative power is 0, unless the base is 1 or -1.
static Value raiseInteger(ImplicitLocOpBuilder &builder, Value base,
                          Value exponent) {
  Type type = base.getType();
  Value zero = ConstantOp::create(builder, builder.getZeroAttr(type));
  Value one = ConstantOp::create(builder, builder.getOneAttr(type));
  auto test = [&](CmpIPredicate predicate, Value a, Value b) -> Value {
    return CmpIOp::create(builder, predicate, a, b);
  };
  SmallVector<Value> initial = {one, base, exponent};
  auto loop = scf::WhileOp::create(builder, ValueRange(initial).getTypes(),
                                   initial, nullptr, nullptr);
  builder.setInsertionPointToStart(loop.getBeforeBody());
  scf::ConditionOp::create(
      builder, test(CmpIPredicate::ne, loop.getBeforeArguments()[2], zero),
      loop.getBeforeArguments());

  builder.setInsertionPointToStart(loop.getAfterBody());
  Value total = loop.getAfterArguments()[0],
        power = loop.getAfterArguments()[1], rest = loop.getAfterArguments()[2];
  Value isOdd =
      test(CmpIPredicate::ne, AndIOp::create(builder, rest, one), zero);
  total = MulIOp::create(builder, total,
                         SelectOp::create(builder, isOdd, power, one));
  power = MulIOp::create(builder, power, power);
  rest = type.isInteger(1) ? zero : ShRUIOp::create(builder, rest, one);
  scf::YieldOp::create(builder, ValueRange{total, power, rest});

  builder.setInsertionPointAfter(loop);
  Value isFraction = test(CmpIPredicate::slt, exponent, zero);
  isFraction = AndIOp::create(
      builder, isFraction,
      test(CmpIPredicate::ne, math::AbsIOp::create(builder, base), one));
  return SelectOp::create(builder, isFraction, zero, loop.getResult(0));
}

static Value raiseFloat(ImplicitLocOpBuilder &builder, Value base,
                        Value exponent) {
  Type type = base.getType();
  Type wide = type.getIntOrFloatBitWidth() > 64 ? type : builder.getF64Type();
  base = resize(builder, base, wide);
  Value power = math::PowFOp::create(builder, base,
                                     SIToFPOp::create(builder, wide, exponent));
  // As a float, a large exponent is always even.
  Value isOdd =
      resizeInteger(builder, builder.getLoc(), exponent, builder.getI1Type());
  return resize(builder,
                SelectOp::create(builder, isOdd,
                                 math::CopySignOp::create(builder, power, base),
                                 power),
                type);
}

static Value classify(ImplicitLocOpBuilder &builder, Operation *op, Value x) {
  llvm::FPClassTest classes = isa<math::IsInfOp>(op)      ? llvm::fcInf
                              : isa<math::IsNaNOp>(op)    ? llvm::fcNan
                              : isa<math::IsNormalOp>(op) ? llvm::fcNormal
                                                          : llvm::fcFinite;
  return LLVM::IsFPClass::create(builder, builder.getI1Type(), x, classes);
}

static Value lowerLane(ImplicitLocOpBuilder &builder, Operation *op,
                       ArrayRef<Value> x, SymbolTable &symbols) {
  if (isa<math::IPowIOp>(op))
    return raiseInteger(builder, x[0], x[1]);
  if (isa<math::IsFiniteOp, math::IsInfOp, math::IsNaNOp, math::IsNormalOp>(op))
    return classify(builder, op, x[0]);
  if (!isa<math::FPowIOp>(op))
    return callLibrary(builder, symbols, op->getName().stripDialect(), x[0]);
  return raiseFloat(builder, x[0], x[1]);
}

static Value lowerLanes(ImplicitLocOpBuilder &builder, Operation *op,
                        SymbolTable &symbols) {
  auto operands = llvm::map_to_vector(op->getOperands(), [&](Value value) {
    return takeApart(builder, value);
  });
  SmallVector<Value> lanes;
  for (size_t lane : llvm::seq(operands.front().size()))
    lanes.push_back(
        lowerLane(builder, op,
                  llvm::map_to_vector(
                      operands, [&](ArrayRef<Value> all) { return all[lane]; }),
                  symbols));
  if (auto type = dyn_cast<VectorType>(op->getResult(0).getType()))
    return vector::FromElementsOp::create(builder, type, lanes);
  return lanes.front();
}

/// Upstream would take `exp(x) - 1` for `expm1`, and `log(1 + x)` for `log1p`.
static bool needsLibrary(Operation *op) {
  using namespace mlir::math;
  return isa<AcoshOp, AsinhOp, AtanhOp, CbrtOp, ErfcOp, ErfOp, ExpM1Op,
             Log1pOp>(op) &&
         getElementTypeOrSelf(op->getOperand(0)).getIntOrFloatBitWidth() <= 64;
}

void prev::lowerMathOp(Operation *op, SymbolTable &symbols) {
  using namespace mlir::math;
  if (!isa_and_present<MathDialect>(op->getDialect()))
    return;
  // The conversion to the LLVM dialect reports these.
  auto shaped = dyn_cast<ShapedType>(op->getResult(0).getType());
  if (shaped &&
      (!isa<VectorType>(shaped) || cast<VectorType>(shaped).isScalable()))
    return;
  ImplicitLocOpBuilder builder(op->getLoc(), op);
  Value x = op->getOperand(0);
  SmallVector<Value> results;
  if (auto clamp = dyn_cast<ClampFOp>(op))
    results = {MaximumFOp::create(
        builder, MinimumFOp::create(builder, x, clamp.getMax()),
        clamp.getMin())};
  else if (isa<SincosOp>(op))
    results = {SinOp::create(builder, x), CosOp::create(builder, x)};
  else if (needsLibrary(op) ||
           isa<FPowIOp, IPowIOp, IsFiniteOp, IsInfOp, IsNaNOp, IsNormalOp>(op))
    results = {lowerLanes(builder, op, symbols)};
  else
    return;
  op->replaceAllUsesWith(results);
  op->erase();
}
