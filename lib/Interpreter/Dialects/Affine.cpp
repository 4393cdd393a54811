//===- Affine.cpp - The meaning of the affine dialect ---------------------===//
//
// An expression has 64 bits. As in upstream's lowering, a sum wraps, and a
// product that overflows is poison.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Counting.h"
#include "Interpreter/Dialects/Descriptor.h"
#include "Interpreter/Dialects/Lanes.h"
#include "Interpreter/Dialects/Models.h"

#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/IR/IntegerSet.h"

using namespace mlir;
using namespace mlir::affine;
using namespace prev::interp;

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

static Word apply(Machine &m, AffineExprKind kind, Word left, Word right) {
  auto a = static_cast<int64_t>(left.bits),
       b = static_cast<int64_t>(right.bits);
  Flaw poison = std::max(left.poison, right.poison);
  if (kind == AffineExprKind::Add)
    return {left.bits + right.bits, poison};
  int64_t result = 0;
  if (kind == AffineExprKind::Mul) {
    if (llvm::MulOverflow(a, b, result) && !poison)
      poison = m.makeFlaw("an affine product overflows");
  } else if (static_cast<int64_t>(m.use(right, "a divisor")) <= 0) {
    m.fault("an affine divisor is not positive");
  } else {
    result = kind == AffineExprKind::Mod        ? llvm::mod(a, b)
             : kind == AffineExprKind::FloorDiv ? llvm::divideFloorSigned(a, b)
                                                : llvm::divideCeilSigned(a, b);
  }
  return {static_cast<uint64_t>(result), poison};
}

static Slot emitExpression(StepBuilder &builder, AffineExpr expression,
                           ArrayRef<Slot> dimensions, ArrayRef<Slot> symbols) {
  if (auto dimension = dyn_cast<AffineDimExpr>(expression))
    return dimensions[dimension.getPosition()];
  if (auto symbol = dyn_cast<AffineSymbolExpr>(expression))
    return symbols[symbol.getPosition()];
  Slot result = builder.createSlot();
  if (auto constant = dyn_cast<AffineConstantExpr>(expression)) {
    emitWord(builder, result, constant.getValue());
    return result;
  }
  auto binary = cast<AffineBinaryOpExpr>(expression);
  Slot left = emitExpression(builder, binary.getLHS(), dimensions, symbols);
  Slot right = emitExpression(builder, binary.getRHS(), dimensions, symbols);
  builder.emit([=, kind = binary.getKind()](Machine &m) {
    m[result] = apply(m, kind, m[left], m[right]);
  });
  return result;
}

static SmallVector<Slot> emitMap(StepBuilder &builder, AffineMap map,
                                 ValueRange operands) {
  SmallVector<Slot> slots = builder.getSlots(operands);
  return llvm::map_to_vector(map.getResults(), [&](AffineExpr expression) {
    return emitExpression(builder, expression, slots,
                          ArrayRef(slots).drop_front(map.getNumDims()));
  });
}

/// Returns the greatest or the least result of a map.
static Integer emitExtreme(StepBuilder &builder, AffineMap map,
                           ValueRange operands, bool isGreatest) {
  Integer result = Integer::create(builder, 64);
  builder.emit([result, slots = emitMap(builder, map, operands),
                type = IndexType::get(map.getContext()),
                kind = isGreatest ? vector::CombiningKind::MAXSI
                                  : vector::CombiningKind::MINSI](Machine &m) {
    m[result.getSlot()] = m[slots.front()];
    for (Slot slot : llvm::drop_begin(slots))
      combine(m, kind, type, result, {slot, 64});
  });
  return result;
}

template <typename OpT>
static void buildExtreme(OpT op, StepBuilder &builder) {
  Integer extreme = emitExtreme(builder, op.getMap(), op->getOperands(),
                                std::is_same_v<OpT, AffineMaxOp>);
  builder.emitCopy(builder.getSlot(op), extreme.getSlot());
}

static void buildLinearize(AffineLinearizeIndexOp op, StepBuilder &builder) {
  SmallVector<Slot> indices = builder.getSlots(op.getMultiIndex());
  Slot result = builder.getSlot(op);
  builder.emitCopy(result, indices.front());
  for (auto [index, size] :
       llvm::zip_equal(llvm::drop_begin(indices), op.getEffectiveBasis()))
    builder.emit([result, index = index,
                  size = emitNumber(builder, size)](Machine &m) {
      m[result] =
          apply(m, AffineExprKind::Add,
                apply(m, AffineExprKind::Mul, m[result], m[size]), m[index]);
    });
}

static void buildDelinearize(AffineDelinearizeIndexOp op,
                             StepBuilder &builder) {
  SmallVector<Slot> results = builder.getSlots(op.getResults());
  SmallVector<OpFoldResult> sizes = op.getEffectiveBasis();
  Slot rest = results.front();
  builder.emitCopy(rest, builder.getSlot(op.getLinearIndex()));
  for (size_t i : llvm::reverse(llvm::seq(sizes.size())))
    builder.emit([rest, result = results[i + 1],
                  size = emitNumber(builder, sizes[i])](Machine &m) {
      m[result] = apply(m, AffineExprKind::Mod, m[rest], m[size]);
      m[rest] = apply(m, AffineExprKind::FloorDiv, m[rest], m[size]);
    });
}

//===----------------------------------------------------------------------===//
// Accesses
//===----------------------------------------------------------------------===//

template <typename AccessOp>
static void buildAccess(AccessOp op, StepBuilder &builder) {
  Value value =
      op->getNumResults() ? Value(op->getResult(0)) : op->getOperand(0);
  emitElementAccess(builder, value, op->getNumResults() == 0, op.getMemRef(),
                    emitMap(builder, op.getAffineMap(), op.getMapOperands()));
}

template <typename AccessOp>
static LogicalResult buildVectorAccess(AccessOp op, StepBuilder &builder) {
  Value value =
      op->getNumResults() ? Value(op->getResult(0)) : op->getOperand(0);
  emitVectorAccess(builder, value, op->getNumResults() == 0, op.getMemRef(),
                   emitMap(builder, op.getAffineMap(), op.getMapOperands()));
  return checkVectorOp(op);
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

static Counter getCounter(StepBuilder &builder, Value variable, AffineMap lower,
                          ValueRange lowerOperands, AffineMap upper,
                          ValueRange upperOperands, int64_t step) {
  Counter counter = {
      Integer(builder, variable),
      emitExtreme(builder, lower, lowerOperands, /*isGreatest=*/true),
      emitExtreme(builder, upper, upperOperands, /*isGreatest=*/false),
      Integer::create(builder, 64)};
  emitWord(builder, counter.step.getSlot(), step);
  return counter;
}

static LogicalResult buildFor(AffineForOp op, StepBuilder &builder) {
  return buildCarrying(
      op,
      getCounter(builder, op.getInductionVar(), op.getLowerBoundMap(),
                 op.getLowerBoundOperands(), op.getUpperBoundMap(),
                 op.getUpperBoundOperands(), op.getStepAsInt()),
      builder);
}

/// Returns nothing for `assign`, which does not say whose value is kept.
static std::optional<vector::CombiningKind> getKind(Attribute reduction) {
  StringRef name = stringifyEnum(
      static_cast<arith::AtomicRMWKind>(cast<IntegerAttr>(reduction).getInt()));
  for (const std::string &spelling :
       {name.str(), name.drop_back().str(), name.str() + "i"})
    if (auto kind = vector::symbolizeCombiningKind(spelling))
      return kind;
  return std::nullopt;
}

static LogicalResult buildParallel(AffineParallelOp op, StepBuilder &builder) {
  SmallVector<vector::CombiningKind> kinds;
  for (auto [reduction, result] :
       llvm::zip_equal(op.getReductions(), op.getResults())) {
    std::optional<vector::CombiningKind> kind = getKind(reduction);
    if (!kind || !result.getType().isIntOrIndexOrFloat())
      return op.emitError("the interpreter cannot run this kind of reduction");
    kinds.push_back(*kind);
    OpBuilder attributes(op);
    if (failed(emitConstant(builder,
                            arith::getIdentityValueAttr(
                                static_cast<arith::AtomicRMWKind>(
                                    cast<IntegerAttr>(reduction).getInt()),
                                result.getType(), attributes, op.getLoc()),
                            result)))
      return failure();
  }
  SmallVector<Counter> counters;
  for (auto [index, step] : llvm::enumerate(op.getSteps()))
    counters.push_back(
        getCounter(builder, op.getIVs()[index], op.getLowerBoundMap(index),
                   op.getLowerBoundsOperands(), op.getUpperBoundMap(index),
                   op.getUpperBoundsOperands(), step));
  return buildCounting(counters, builder, [&] {
    return builder.buildRegion(op.getRegion(), [&](Operation *yield) {
      for (auto [kind, total, next] :
           llvm::zip_equal(kinds, op.getResults(), yield->getOperands()))
        builder.emit([kind = kind, type = total.getType(),
                      total = Integer(builder, total),
                      next = Integer(builder, next)](Machine &m) {
          combine(m, kind, type, total, next);
        });
    });
  });
}

static LogicalResult buildTest(AffineIfOp op, StepBuilder &builder) {
  IntegerSet set = op.getIntegerSet();
  AffineMap map = AffineMap::get(set.getNumDims(), set.getNumSymbols(),
                                 set.getConstraints(), op.getContext());
  Label otherwise = builder.createLabel();
  builder.emit([set, otherwise,
                slots = emitMap(builder, map, op.getOperands())](Machine &m) {
    for (auto [index, slot] : llvm::enumerate(slots))
      if (auto value = static_cast<int64_t>(m.use(m[slot], "a condition"));
          set.isEq(index) ? value != 0 : value < 0)
        m.jump(otherwise);
  });
  return buildArms(op, otherwise, builder);
}

void prev::interp::registerAffineSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, AffineDialect *) {
    attach<buildAccess<AffineLoadOp>, AffineLoadOp>(context);
    attach<buildAccess<AffineStoreOp>, AffineStoreOp>(context);
    attach<buildDelinearize, AffineDelinearizeIndexOp>(context);
    attach<buildExtreme<AffineApplyOp>, AffineApplyOp>(context);
    attach<buildExtreme<AffineMaxOp>, AffineMaxOp>(context);
    attach<buildExtreme<AffineMinOp>, AffineMinOp>(context);
    attach<buildFor, AffineForOp>(context);
    attach<buildLinearize, AffineLinearizeIndexOp>(context);
    attach<buildNothing, AffinePrefetchOp>(context);
    attach<buildParallel, AffineParallelOp>(context);
    attach<buildTest, AffineIfOp>(context);
    attach<buildVectorAccess<AffineVectorLoadOp>, AffineVectorLoadOp>(context);
    attach<buildVectorAccess<AffineVectorStoreOp>, AffineVectorStoreOp>(
        context);
  });
}
