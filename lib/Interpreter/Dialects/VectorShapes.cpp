//===- VectorShapes.cpp - Ops that move the lanes of vectors --------------===//

#include "Analysis/VectorOps.h"
#include "Interpreter/Dialects/Lanes.h"
#include "Interpreter/Dialects/Models.h"

#include "mlir/IR/TypeUtilities.h"
#include "llvm/Support/Format.h"

using namespace mlir;
using namespace mlir::vector;
using namespace prev::interp;

/// Gives each lane of `result` the one that `getSource` names for its position.
static void emitMoves(StepBuilder &builder, Value result,
                      function_ref<Integer(Position)> getSource) {
  builder.emit([to = getLanes(builder, result),
                from = llvm::map_to_vector(listPositions(getShape(result)),
                                           getSource)](Machine &m) {
    for (auto [target, source] : llvm::zip_equal(to, from))
      copyLane(m, target, source);
  });
}

static Integer emitPoison(StepBuilder &builder, Value like) {
  Integer lane = Integer::create(builder, getWidth(like.getType()));
  builder.emit([lane](Machine &m) {
    lane.write(m, APInt::getZero(lane.getWidth()),
               m.makeFlaw("it leaves an element open"));
  });
  return lane;
}

/// The operands' lanes, in order, are those of the results.
static void buildRegrouping(Operation *op, StepBuilder &builder) {
  builder.emitCopy(op->getResults(), op->getOperands());
}

static void buildBroadcast(BroadcastOp op, StepBuilder &builder) {
  ArrayRef<int64_t> shape = getShape(op.getSource());
  emitMoves(builder, op, [&](const Position &position) {
    Position from(ArrayRef(position).take_back(shape.size()));
    for (auto [index, size] : llvm::zip_equal(from, shape))
      index %= size;
    return getLane(builder, op.getSource(), from);
  });
}

static void buildTranspose(TransposeOp op, StepBuilder &builder) {
  emitMoves(builder, op, [&](const Position &position) {
    Position from(position.size());
    for (auto [index, dimension] :
         llvm::zip_equal(position, op.getPermutation()))
      from[dimension] = index;
    return getLane(builder, op.getVector(), from);
  });
}

static void buildShuffle(ShuffleOp op, StepBuilder &builder) {
  ArrayRef<int64_t> shape = getShape(op.getV1());
  int64_t rows = shape.empty() ? 1 : shape.front();
  emitMoves(builder, op, [&](Position position) {
    int64_t row = op.getMask()[position.front()];
    if (row < 0)
      return emitPoison(builder, op);
    position.front() = row < rows ? row : row - rows;
    position.truncate(shape.size());
    return getLane(builder, row < rows ? op.getV1() : op.getV2(), position);
  });
}

static void buildInterleave(InterleaveOp op, StepBuilder &builder) {
  emitMoves(builder, op, [&](Position position) {
    Value source = op->getOperand(position.back() % 2);
    position.back() /= 2;
    position.truncate(getShape(source).size());
    return getLane(builder, source, position);
  });
}

static void buildDeinterleave(DeinterleaveOp op, StepBuilder &builder) {
  for (OpResult result : op->getResults())
    emitMoves(builder, result, [&](Position position) {
      position.back() = 2 * position.back() + result.getResultNumber();
      return getLane(builder, op.getSource(), position);
    });
}

static int64_t getOffset(ArrayAttr offsets, size_t dimension) {
  return dimension < offsets.size()
             ? cast<IntegerAttr>(offsets[dimension]).getInt()
             : 0;
}

static void buildExtractSlice(ExtractStridedSliceOp op, StepBuilder &builder) {
  emitMoves(builder, op, [&](Position position) {
    for (auto [dimension, index] : llvm::enumerate(position))
      index += getOffset(op.getOffsets(), dimension);
    return getLane(builder, op.getSource(), position);
  });
}

static void buildInsertSlice(InsertStridedSliceOp op, StepBuilder &builder) {
  ArrayRef<int64_t> shape = getShape(op.getValueToStore());
  Position sizes(getShape(op).size() - shape.size(), 1);
  llvm::append_range(sizes, shape);
  emitMoves(builder, op, [&](const Position &position) {
    Position from = position;
    for (auto [dimension, index] : llvm::enumerate(from))
      if (index -= getOffset(op.getOffsets(), dimension);
          index < 0 || index >= sizes[dimension])
        return getLane(builder, op.getDest(), position);
    return getLane(builder, op.getValueToStore(),
                   ArrayRef(from).take_back(shape.size()));
  });
}

/// Copies between a part and its place in the whole, which a run may choose. If
/// there is no such place, the result is poison.
template <typename OpT>
static void buildPartAccess(OpT op, StepBuilder &builder) {
  constexpr bool kInserts = std::is_same_v<OpT, InsertOp>;
  Value part = kInserts ? op->getOperand(0) : op->getResult(0);
  Value whole = kInserts ? op->getResult(0) : op->getOperand(0);
  if (kInserts)
    builder.emitCopy(ValueRange(whole), op->getOperand(1));
  SmallVector<Slot> indices;
  for (OpFoldResult index : op.getMixedPosition())
    indices.push_back(emitNumber(builder, index));
  builder.emit([indices, shape = getShape(whole),
                part = getLanes(builder, part),
                whole = getLanes(builder, whole)](Machine &m) {
    uint64_t number = 0;
    for (auto [index, size] : llvm::zip(indices, shape)) {
      if (m[index].poison || m[index].bits >= static_cast<uint64_t>(size)) {
        Flaw poison = m.makeFlaw("the vector has no such element");
        for (const Integer &lane : kInserts ? whole : part)
          lane.write(m, APInt::getZero(lane.getWidth()), poison);
        return;
      }
      number = number * size + m[index].bits;
    }
    for (auto [own, other] :
         llvm::zip(part, ArrayRef(whole).drop_front(number * part.size())))
      copyLane(m, kInserts ? other : own, kInserts ? own : other);
  });
}

static void buildStep(StepOp op, StepBuilder &builder) {
  for (auto [index, lane] : llvm::enumerate(getLanes(builder, op)))
    emitWord(builder, lane.getSlot(), index);
}

static void emitMask(StepBuilder &builder, Value mask,
                     ArrayRef<OpFoldResult> sizes) {
  builder.emit([lanes = getLanes(builder, mask),
                positions = listPositions(getShape(mask)),
                sizes = llvm::map_to_vector(sizes, [&](OpFoldResult size) {
                  return emitNumber(builder, size);
                })](Machine &m) {
    for (auto [lane, position] : llvm::zip_equal(lanes, positions)) {
      Word &set = m[lane.getSlot()] = {1};
      for (auto [dimension, size] : llvm::enumerate(sizes)) {
        set.bits &= (position.empty() ? 0 : position[dimension]) <
                    static_cast<int64_t>(m[size].bits);
        set.poison = std::max(set.poison, m[size].poison);
      }
    }
  });
}

static void buildCreateMask(CreateMaskOp op, StepBuilder &builder) {
  emitMask(builder, op, llvm::to_vector_of<OpFoldResult>(op->getOperands()));
}

static void buildConstantMask(ConstantMaskOp op, StepBuilder &builder) {
  emitMask(builder, op,
           getAsIndexOpFoldResult(op.getContext(), op.getMaskDimSizes()));
}

/// The op inside looks at the mask itself.
static LogicalResult buildMask(MaskOp op, StepBuilder &builder) {
  if (failed(buildScope(op, builder)))
    return failure();
  if (!op.getPassthru())
    return success();
  if (getShape(op.getMask()) != getShape(op.getPassthru()))
    return op.emitError("the interpreter needs a mask of the result's shape");
  builder.emit([mask = builder.getSlots(op.getMask()),
                result = getLanes(builder, op.getResult(0)),
                others = getLanes(builder, op.getPassthru())](Machine &m) {
    for (auto [isSet, lane, other] : llvm::zip_equal(mask, result, others))
      if (!m.use(m[isSet], "a mask"))
        copyLane(m, lane, other);
  });
  return success();
}

static void print(Machine &m, const Integer &lane, Type type) {
  m.use({0, lane.getPoison(m)}, "output");
  if (auto number = dyn_cast<FloatType>(type)) {
    APFloat value(number.getFloatSemantics(), lane.read(m));
    m.getOutput() << llvm::format("%g", value.convertToDouble());
  } else {
    lane.read(m).print(m.getOutput(), prev::getPrintedFormat(type) == "%ld");
  }
}

static LogicalResult buildPrint(PrintOp op, StepBuilder &builder) {
  Value source = op.getSource();
  builder.emit([texts = prev::getPrintedTexts(op),
                type = source ? getElementTypeOrSelf(source) : Type(),
                lanes = source ? getLanes(builder, source)
                               : SmallVector<Integer>()](Machine &m) {
    for (auto [text, lane] : llvm::zip(texts, lanes)) {
      m.getOutput() << text;
      print(m, lane, type);
    }
    m.getOutput() << texts.back();
  });
  return checkVectorOp(op);
}

void prev::interp::registerVectorShapeSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, VectorDialect *) {
    attach<buildBroadcast, BroadcastOp>(context);
    attach<buildConstantMask, ConstantMaskOp>(context);
    attach<buildCreateMask, CreateMaskOp>(context);
    attach<buildDeinterleave, DeinterleaveOp>(context);
    attach<buildExtractSlice, ExtractStridedSliceOp>(context);
    attach<buildInsertSlice, InsertStridedSliceOp>(context);
    attach<buildInterleave, InterleaveOp>(context);
    attach<buildMask, MaskOp>(context);
    attach<buildPartAccess<ExtractOp>, ExtractOp>(context);
    attach<buildPartAccess<InsertOp>, InsertOp>(context);
    attach<buildPrint, PrintOp>(context);
    attach<buildRegrouping, FromElementsOp, ShapeCastOp, ToElementsOp>(context);
    attach<buildShuffle, ShuffleOp>(context);
    attach<buildStep, StepOp>(context);
    attach<buildTranspose, TransposeOp>(context);
  });
}
