//===- VectorReductions.cpp - Sums over the lanes of vectors --------------===//
//
// The lanes are combined in row-major order.
//
//===----------------------------------------------------------------------===//

#include "Analysis/VectorOps.h"
#include "Interpreter/Dialects/Lanes.h"
#include "Interpreter/Dialects/Models.h"

#include "mlir/IR/TypeUtilities.h"

using namespace mlir;
using namespace mlir::vector;
using namespace prev::interp;

/// Returns the slot of the lane of an op's outer mask, or of a constant 1.
static Slot getMaskLane(StepBuilder &builder, Operation *op,
                        ArrayRef<int64_t> position) {
  Value mask = getOuterMask(op);
  return mask ? getLane(builder, mask, position).getSlot()
              : emitNumber(builder, Builder(op).getIndexAttr(1));
}

static void emitCombine(StepBuilder &builder, CombiningKind kind, Type type,
                        Integer total, Integer next, Slot isSet) {
  builder.emit([=](Machine &m) {
    if (m.use(m[isSet], "a mask"))
      combine(m, kind, type, total, next);
  });
}

static LogicalResult buildReduction(ReductionOp op, StepBuilder &builder) {
  Type type = op.getType();
  // Upstream starts a sum of floats with a positive zero.
  if (op.getAcc())
    builder.emitCopy(op->getResults(), op.getAcc());
  else if (failed(
               emitConstant(builder,
                            op.getKind() == CombiningKind::ADD
                                ? Builder(op).getZeroAttr(type)
                                : prev::getNeutralElement(op.getKind(), type),
                            op)))
    return failure();
  for (const Position &position : listPositions(getShape(op.getVector())))
    emitCombine(builder, op.getKind(), type, Integer(builder, op),
                getLane(builder, op.getVector(), position),
                getMaskLane(builder, op, position));
  return success();
}

static void buildMultiReduction(MultiDimReductionOp op, StepBuilder &builder) {
  builder.emitCopy(op->getResults(), op.getAcc());
  for (const Position &position : listPositions(getShape(op.getSource()))) {
    Position kept;
    for (auto [dimension, index] : llvm::enumerate(position))
      if (!op.isReducedDim(dimension))
        kept.push_back(index);
    emitCombine(builder, op.getKind(), getElementTypeOrSelf(op.getType()),
                getLane(builder, op, kept),
                getLane(builder, op.getSource(), position),
                getMaskLane(builder, op, position));
  }
}

/// Returns a copy of a lane of `source` that has the type `wide`.
static Integer emitWidened(StepBuilder &builder, Value source,
                           ArrayRef<int64_t> position, Type wide) {
  Integer result = Integer::create(builder, getWidth(wide));
  builder.emit(
      [result, wide, lane = getLane(builder, source, position),
       from = dyn_cast<FloatType>(getElementTypeOrSelf(source))](Machine &m) {
        if (!from)
          return result.write(m, lane.read(m).sext(result.getWidth()),
                              lane.getPoison(m));
        APFloat number(from.getFloatSemantics(), lane.read(m));
        bool losesBits = false;
        number.convert(cast<FloatType>(wide).getFloatSemantics(),
                       APFloat::rmNearestTiesToEven, &losesBits);
        result.write(m, number.bitcastToAPInt(), lane.getPoison(m));
      });
  return result;
}

static Integer emitProduct(StepBuilder &builder, Operation *op,
                           ArrayRef<int64_t> left, ArrayRef<int64_t> right) {
  Type type = getElementTypeOrSelf(op->getResult(0));
  Integer product = emitWidened(builder, op->getOperand(0), left, type);
  builder.emit([product, type,
                other = emitWidened(builder, op->getOperand(1), right, type)](
                   Machine &m) {
    combine(m, CombiningKind::MUL, type, product, other);
  });
  return product;
}

static LogicalResult buildContraction(ContractionOp op, StepBuilder &builder) {
  builder.emitCopy(op->getResults(), op.getAcc());
  SmallVector<AffineMap> maps = op.getIndexingMapsArray();
  Position space;
  op.getIterationBounds(space);
  for (const Position &point : listPositions(space)) {
    Integer product = emitProduct(builder, op, maps[0].compose(point),
                                  maps[1].compose(point));
    emitCombine(builder, op.getKind(), getElementTypeOrSelf(op.getType()),
                getLane(builder, op, maps[2].compose(point)), product,
                getMaskLane(builder, op, point));
  }
  return checkVectorOp(op);
}

static void buildOuterProduct(OuterProductOp op, StepBuilder &builder) {
  Type type = op.getResultVectorType().getElementType();
  if (op.getAcc())
    builder.emitCopy(op->getResults(), op.getAcc());
  for (const Position &position : listPositions(getShape(op))) {
    ArrayRef<int64_t> left = ArrayRef(position).take_front(),
                      right = ArrayRef(position).drop_front();
    Integer total = getLane(builder, op, position);
    Slot isSet = getMaskLane(builder, op, position);
    if (prev::isFused(op))
      builder.emit([total, isSet, a = getLane(builder, op.getLhs(), left),
                    b = getLane(builder, op.getRhs(), right),
                    &format =
                        cast<FloatType>(type).getFloatSemantics()](Machine &m) {
        APFloat sum(format, a.read(m));
        sum.fusedMultiplyAdd({format, b.read(m)}, {format, total.read(m)},
                             APFloat::rmNearestTiesToEven);
        if (m.use(m[isSet], "a mask"))
          total.write(
              m, sum.bitcastToAPInt(),
              std::max({a.getPoison(m), b.getPoison(m), total.getPoison(m)}));
      });
    else if (Integer product = emitProduct(builder, op, left, right);
             op.getAcc())
      emitCombine(builder, op.getKind(), type, total, product, isSet);
    else
      builder.emit([=](Machine &m) { copyLane(m, total, product); });
  }
}

/// An inclusive scan has no use for its initial value.
static void buildScan(ScanOp op, StepBuilder &builder) {
  uint64_t dimension = op.getReductionDim();
  for (const Position &position : listPositions(getShape(op.getSource()))) {
    Position others = position;
    others.erase(others.begin() + dimension);
    builder.emit(
        [isFirst = position[dimension] == 0, isInclusive = op.getInclusive(),
         isLast =
             position[dimension] + 1 == getShape(op.getSource())[dimension],
         kind = op.getKind(), type = getElementTypeOrSelf(op.getSource()),
         initial = getLane(builder, op.getInitialValue(), others),
         total = getLane(builder, op.getAccumulatedValue(), others),
         next = getLane(builder, op.getSource(), position),
         result = getLane(builder, op.getDest(), position)](Machine &m) {
          if (isFirst)
            copyLane(m, total, isInclusive ? next : initial);
          else if (isInclusive)
            combine(m, kind, type, total, next);
          copyLane(m, result, total);
          if (!isInclusive && !isLast)
            combine(m, kind, type, total, next);
        });
  }
}

void prev::interp::registerVectorReductionSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, VectorDialect *) {
    attach<buildContraction, ContractionOp>(context);
    attach<buildMultiReduction, MultiDimReductionOp>(context);
    attach<buildOuterProduct, OuterProductOp>(context);
    attach<buildReduction, ReductionOp>(context);
    attach<buildScan, ScanOp>(context);
  });
}
