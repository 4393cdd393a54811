//===- Floats.cpp - The floats of arith -----------------------------------===//
//
// No source language has floats, but IR may. They round to nearest.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/TypeLayout.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "llvm/ADT/APSInt.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace mlir::arith;
using namespace prev::interp;

constexpr auto kNearest = APFloat::rmNearestTiesToEven;

static const llvm::fltSemantics &getSemantics(Value value) {
  return cast<FloatType>(value.getType()).getFloatSemantics();
}

static APFloat convertFromInteger(Operation *op, const APInt &bits) {
  APFloat value(getSemantics(op->getResult(0)));
  value.convertFromAPInt(bits, isa<SIToFPOp>(op), kNearest);
  return value;
}

static APFloat compute(Operation *op, APFloat a, const APFloat &b) {
  return llvm::TypeSwitch<Operation *, APFloat>(op)
      .Case([&](AddFOp) { return a + b; })
      .Case([&](SubFOp) { return a - b; })
      .Case([&](MulFOp) { return a * b; })
      .Case([&](DivFOp) { return a / b; })
      .Case([&](NegFOp) { return -a; })
      .Case([&](MaximumFOp) { return maximum(a, b); })
      .Case([&](MinimumFOp) { return minimum(a, b); })
      .Case([&](MaxNumFOp) { return maxnum(a, b); })
      .Case([&](MinNumFOp) { return minnum(a, b); })
      .Case([&](RemFOp) {
        a.mod(b);
        return a;
      })
      .Default([&](Operation *resize) {
        bool losesBits = false;
        a.convert(getSemantics(resize->getResult(0)), kNearest, &losesBits);
        return a;
      });
}

/// Returns nothing if the result is poison.
static std::optional<APInt> evaluate(Operation *op, const APInt &first,
                                     const APInt &last) {
  if (isa<SIToFPOp, UIToFPOp>(op))
    return convertFromInteger(op, first).bitcastToAPInt();
  APFloat a(getSemantics(op->getOperand(0)), first);
  APFloat b(a.getSemantics(), last);
  if (auto comparison = dyn_cast<CmpFOp>(op))
    return APInt(1, applyCmpPredicate(comparison.getPredicate(), a, b));
  if (!isa<FPToSIOp, FPToUIOp>(op))
    return compute(op, a, b).bitcastToAPInt();

  llvm::APSInt number(getWidth(op->getResult(0).getType()), isa<FPToUIOp>(op));
  bool isExact = false;
  if (a.convertToInteger(number, APFloat::rmTowardZero, &isExact) ==
      APFloat::opInvalidOp)
    return std::nullopt;
  return number;
}

static void buildFloatOp(Operation *op, StepBuilder &builder) {
  builder.emit([op, first = Integer(builder, op->getOperands().front()),
                last = Integer(builder, op->getOperands().back()),
                result = Integer(builder, op->getResult(0))](Machine &m) {
    std::optional<APInt> bits = evaluate(op, first.read(m), last.read(m));
    result.write(m, bits.value_or(APInt::getZero(result.getWidth())),
                 bits ? std::max(first.getPoison(m), last.getPoison(m))
                      : m.makeFlaw("the integer cannot hold the float"));
  });
}

void prev::interp::registerFloatSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, ArithDialect *) {
    attach<buildFloatOp, AddFOp, CmpFOp, DivFOp, ExtFOp, FPToSIOp, FPToUIOp,
           MaximumFOp, MaxNumFOp, MinimumFOp, MinNumFOp, MulFOp, NegFOp, RemFOp,
           SIToFPOp, SubFOp, TruncFOp, UIToFPOp>(context);
  });
}
