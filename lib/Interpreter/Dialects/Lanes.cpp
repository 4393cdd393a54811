//===- Lanes.cpp - The elements of vectors --------------------------------===//

#include "Interpreter/Dialects/Lanes.h"
#include "Analysis/VectorOps.h"

#include "mlir/Dialect/Utils/IndexingUtils.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;
using Kind = vector::CombiningKind;

ArrayRef<int64_t> interp::getShape(Value value) {
  return prev::getShape(value.getType());
}

std::vector<Position> interp::listPositions(ArrayRef<int64_t> shape) {
  std::vector<Position> positions;
  SmallVector<int64_t> strides = computeStrides(shape);
  for (int64_t number : llvm::seq(ShapedType::getNumElements(shape)))
    positions.push_back(delinearize(number, strides));
  return positions;
}

SmallVector<Integer> interp::getLanes(StepBuilder &builder, Value value) {
  return llvm::map_to_vector(
      llvm::seq(countLanes(value.getType())),
      [&](unsigned lane) { return Integer(builder, value, lane); });
}

Integer interp::getLane(StepBuilder &builder, Value value,
                        ArrayRef<int64_t> position) {
  return {builder, value,
          static_cast<unsigned>(
              linearize(position, computeStrides(getShape(value))))};
}

Value interp::getOuterMask(Operation *op) {
  auto masking = dyn_cast<vector::MaskOp>(op->getParentOp());
  return masking ? masking.getMask() : Value();
}

static APInt combineIntegers(Kind kind, const APInt &a, const APInt &b) {
  switch (kind) {
  case Kind::ADD:
    return a + b;
  case Kind::MUL:
    return a * b;
  case Kind::AND:
    return a & b;
  case Kind::OR:
    return a | b;
  case Kind::XOR:
    return a ^ b;
  case Kind::MINUI:
    return llvm::APIntOps::umin(a, b);
  case Kind::MAXUI:
    return llvm::APIntOps::umax(a, b);
  case Kind::MINSI:
    return llvm::APIntOps::smin(a, b);
  default:
    return llvm::APIntOps::smax(a, b);
  }
}

static APFloat combineFloats(Kind kind, const APFloat &a, const APFloat &b) {
  switch (kind) {
  case Kind::ADD:
    return a + b;
  case Kind::MUL:
    return a * b;
  case Kind::MINNUMF:
    return minnum(a, b);
  case Kind::MAXNUMF:
    return maxnum(a, b);
  case Kind::MINIMUMF:
    return minimum(a, b);
  default:
    return maximum(a, b);
  }
}

void interp::combine(Machine &m, Kind kind, Type type, const Integer &total,
                     const Integer &next) {
  APInt a = total.read(m), b = next.read(m);
  auto number = dyn_cast<FloatType>(type);
  total.write(m,
              number ? combineFloats(kind, {number.getFloatSemantics(), a},
                                     {number.getFloatSemantics(), b})
                           .bitcastToAPInt()
                     : combineIntegers(kind, a, b),
              std::max(total.getPoison(m), next.getPoison(m)));
}

LogicalResult interp::checkVectorOp(Operation *op) {
  StringRef problem = describeIfUnsupported(op);
  return problem.empty() ? success() : op->emitOpError() << problem;
}
