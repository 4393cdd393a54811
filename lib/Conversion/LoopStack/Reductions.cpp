//===- Reductions.cpp - Sums over the dimensions of vectors ---------------===//
//
// Upstream lowers only some kinds of contraction, and adds floats in an order
// that depends on the shapes. Here each step works on the whole result as one
// flat vector, and the steps come in row-major order, as in the interpreter.
//
//===----------------------------------------------------------------------===//

#include "Analysis/VectorOps.h"
#include "Conversion/LoopStack/LoopStack.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Math/IR/Math.h"
#include "mlir/Dialect/Utils/IndexingUtils.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "mlir/IR/TypeUtilities.h"

using namespace mlir;
using namespace prev;

namespace {

/// `result[outer(p)] = kind(result[outer(p)], product of factors[inner(p)])`
/// for each point `p` of the space, in row-major order.
struct Reduction {
  SmallVector<int64_t> space;
  SmallVector<std::pair<Value, AffineMap>> factors;
  AffineMap resultMap;
  /// Null if the first step is to take its place.
  Value start;
  vector::CombiningKind kind;
};

} // namespace

/// A contraction may have a wider result than its operands.
static Value widen(ImplicitLocOpBuilder &builder, Value flat, Type element) {
  VectorType type = cast<VectorType>(flat.getType()).clone(element);
  if (type == flat.getType())
    return flat;
  if (isa<FloatType>(element))
    return arith::ExtFOp::create(builder, type, flat);
  return arith::ExtSIOp::create(builder, type, flat);
}

/// Returns, for each step, the point that each lane of the result works on.
static auto listSteps(const Reduction &reduction, ArrayRef<int64_t> shape) {
  using Point = SmallVector<int64_t>;
  int64_t lanes = ShapedType::getNumElements(shape);
  int64_t points = ShapedType::getNumElements(reduction.space);
  std::vector<std::vector<Point>> steps(points / lanes,
                                        std::vector<Point>(lanes));
  SmallVector<int64_t> taken(lanes);
  for (int64_t number : llvm::seq(points)) {
    Point point = delinearize(number, computeStrides(reduction.space));
    int64_t lane =
        linearize(reduction.resultMap.compose(point), computeStrides(shape));
    steps[taken[lane]++][lane] = point;
  }
  return steps;
}

static Value lower(ImplicitLocOpBuilder &builder, const Reduction &reduction,
                   Type type, Value mask, bool fuses) {
  Type element = getElementTypeOrSelf(type);
  SmallVector<Value> factors;
  for (Value factor : llvm::make_first_range(reduction.factors))
    factors.push_back(widen(builder, flatten(builder, factor), element));
  Value flatMask = mask ? flatten(builder, mask) : nullptr;
  Value total = reduction.start ? flatten(builder, reduction.start) : nullptr;

  for (const auto &points : listSteps(reduction, getShape(type))) {
    auto pick = [&](Value flat, AffineMap map) -> Value {
      SmallVector<int64_t> strides =
          computeStrides(map.compose(reduction.space));
      return vector::ShuffleOp::create(
          builder, flat, flat,
          llvm::map_to_vector(points, [&](ArrayRef<int64_t> point) {
            return linearize(map.compose(point), strides);
          }));
    };
    Value next = pick(factors[0], reduction.factors[0].second);
    Value other = factors.size() > 1
                      ? pick(factors[1], reduction.factors[1].second)
                      : nullptr;
    if (other && fuses) {
      next = math::FmaOp::create(builder, next, other, total);
    } else {
      if (other)
        next = vector::makeArithReduction(
            builder, builder.getLoc(), vector::CombiningKind::MUL, next, other);
      if (total)
        next = vector::makeArithReduction(builder, builder.getLoc(),
                                          reduction.kind, next, total);
    }
    if (mask && total)
      next = arith::SelectOp::create(
          builder,
          pick(flatMask,
               builder.getMultiDimIdentityMap(reduction.space.size())),
          next, total);
    total = next;
  }
  return unflatten(builder, total, type);
}

static Reduction describe(vector::ContractionOp op) {
  SmallVector<AffineMap> maps = op.getIndexingMapsArray();
  SmallVector<int64_t> space;
  op.getIterationBounds(space);
  return {space,
          {{op.getLhs(), maps[0]}, {op.getRhs(), maps[1]}},
          maps[2],
          op.getAcc(),
          op.getKind()};
}

static Reduction describe(vector::MultiDimReductionOp op) {
  SmallVector<int64_t> space(op.getSourceVectorType().getShape());
  AffineMap all =
      AffineMap::getMultiDimIdentityMap(space.size(), op.getContext());
  SmallVector<int64_t> reduced(op.getReductionDims());
  llvm::sort(reduced);
  return {space,
          {{op.getSource(), all}},
          all.dropResults(reduced),
          op.getAcc(),
          op.getKind()};
}

static Reduction describe(vector::OuterProductOp op) {
  SmallVector<int64_t> space(op.getResultVectorType().getShape());
  AffineMap all =
      AffineMap::getMultiDimIdentityMap(space.size(), op.getContext());
  return {
      space,
      {{op.getLhs(), all.getMajorSubMap(1)}, {op.getRhs(), all.dropResult(0)}},
      all,
      op.getAcc(),
      op.getKind()};
}

/// LLVM's intrinsics for this are not on every target.
static void unmask(ImplicitLocOpBuilder &builder, vector::ReductionOp op,
                   Value mask) {
  VectorType type = op.getSourceVectorType();
  Value neutral = arith::ConstantOp::create(
      builder,
      SplatElementsAttr::get(
          type, getNeutralElement(op.getKind(), type.getElementType())));
  op.getVectorMutable().assign(
      arith::SelectOp::create(builder, mask, op.getVector(), neutral));
}

void prev::lowerVectorReduction(Operation *op) {
  Operation *inner;
  Value mask;
  std::tie(inner, mask) = unwrapMask(op);
  if (!inner)
    return;
  ImplicitLocOpBuilder builder(op->getLoc(), op);
  auto lowerAs = [&](auto typed, bool fuses = false) {
    return lower(builder, describe(typed), inner->getResult(0).getType(), mask,
                 fuses);
  };

  Value result;
  if (auto fused = dyn_cast<vector::FMAOp>(inner)) {
    // Upstream leaves it to the target whether to round once or twice.
    result = math::FmaOp::create(builder, fused.getLhs(), fused.getRhs(),
                                 fused.getAcc());
  } else if (auto contraction = dyn_cast<vector::ContractionOp>(inner)) {
    result = lowerAs(contraction);
  } else if (auto many = dyn_cast<vector::MultiDimReductionOp>(inner)) {
    result = lowerAs(many);
  } else if (auto product = dyn_cast<vector::OuterProductOp>(inner)) {
    result = lowerAs(product, isFused(product));
  } else if (auto single = dyn_cast<vector::ReductionOp>(inner);
             single && mask) {
    unmask(builder, single, mask);
    result = builder.clone(*inner)->getResult(0);
  } else {
    return;
  }
  op->replaceAllUsesWith(ValueRange(result));
  op->erase();
}
