//===- VectorAccesses.cpp - Vectors in memory -----------------------------===//

#include "Interpreter/Dialects/Descriptor.h"
#include "Interpreter/Dialects/Lanes.h"
#include "Interpreter/Dialects/Models.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/TypeUtilities.h"

using namespace mlir;
using namespace mlir::vector;
using namespace prev::interp;

/// Returns nothing for a lane that lies outside, and is to be skipped.
using Locate = llvm::unique_function<std::optional<Word>(Machine &, size_t lane,
                                                         size_t taken)>;

/// Accesses the lanes whose mask is set, if there is one. A load must have
/// given the others their values before.
static void emitLanes(StepBuilder &builder, Value vector, bool isStore,
                      SmallVector<Integer> mask, Locate locate) {
  builder.emit([isStore, mask, locate = std::move(locate),
                lanes = getLanes(builder, vector),
                transfer = Transfer(getElementTypeOrSelf(vector), 1)](
                   Machine &m) mutable {
    size_t taken = 0;
    for (auto [index, lane] : llvm::enumerate(lanes)) {
      if (!mask.empty() && !m.use(m[mask[index].getSlot()], "a mask"))
        continue;
      std::optional<Word> address = locate(m, index, taken++);
      if (address && isStore)
        transfer.store(m, lane.getSlot(), *address);
      else if (address)
        transfer.load(m, lane.getSlot(), *address);
    }
  });
}

static void emitFill(StepBuilder &builder, Value vector, Value source) {
  for (unsigned lane : llvm::seq(countLanes(vector.getType())))
    builder.emit([to = Integer(builder, vector, lane),
                  from = Integer(builder, source, lane)](Machine &m) {
      copyLane(m, to, from);
    });
}

/// Each result of `map` is the dimension of the memref along which one of the
/// vector runs, or else a constant. A transfer may leave the memref
/// only along the `padded` ones.
static Locate
locateByMap(StepBuilder &builder, Value vector, Value memref,
            ArrayRef<Slot> indices, AffineMap map,
            const std::optional<std::vector<unsigned>> &padded = std::nullopt) {
  std::vector<Position> offsets;
  for (const Position &position : listPositions(getShape(vector))) {
    Position &offset = offsets.emplace_back(indices.size());
    for (auto [result, index] : llvm::zip(map.getResults(), position))
      if (auto dimension = dyn_cast<AffineDimExpr>(result))
        offset[dimension.getPosition()] = index;
  }
  return [offsets, padded, indices = indices.vec(),
          memref = Descriptor(builder, memref)](Machine &m, size_t lane,
                                                size_t) -> std::optional<Word> {
    auto getIndex = [&](unsigned dimension) -> uint64_t {
      return m.use(m[indices[dimension]], "an index") +
             offsets[lane][dimension];
    };
    if (!padded)
      return memref.locateFreely(m, getIndex);
    for (unsigned dimension : *padded)
      if (static_cast<int64_t>(m.use(m[indices[dimension]], "an index")) >=
          static_cast<int64_t>(m[memref.size(dimension)].bits) -
              offsets[lane][dimension])
        return std::nullopt;
    return memref.locate(m, getIndex);
  };
}

/// The rows of a vector lie along the last dimensions. Every target lets one
/// run on into the next row of the memref.
static Locate locateRows(StepBuilder &builder, Value vector, Value memref,
                         ArrayRef<Slot> indices) {
  unsigned rank = indices.size();
  return locateByMap(builder, vector, memref, indices,
                     AffineMap::getMinorIdentityMap(
                         rank,
                         std::min<unsigned>(rank, getShape(vector).size()),
                         vector.getContext()));
}

void prev::interp::emitVectorAccess(StepBuilder &builder, Value vector,
                                    bool isStore, Value memref,
                                    ArrayRef<Slot> indices) {
  if (isa<VectorType>(getElementTypeOrSelf(memref)))
    return emitElementAccess(builder, vector, isStore, memref, indices);
  emitLanes(builder, vector, isStore, {},
            locateRows(builder, vector, memref, indices));
}

template <typename AccessOp>
constexpr bool kStores =
    AccessOp::template hasTrait<OpTrait::ZeroResults>() ||
    llvm::is_one_of<AccessOp, ScatterOp, TransferWriteOp>::value;

template <typename AccessOp>
static Value getVector(AccessOp op) {
  if constexpr (kStores<AccessOp>)
    return op.getValueToStore();
  else
    return op->getResult(0);
}

template <typename AccessOp>
static void buildPlain(AccessOp op, StepBuilder &builder) {
  emitVectorAccess(builder, getVector(op), kStores<AccessOp>, op.getBase(),
                   builder.getSlots(op.getIndices()));
}

template <typename AccessOp>
static void buildMasked(AccessOp op, StepBuilder &builder) {
  if constexpr (!kStores<AccessOp>)
    emitFill(builder, op, op.getPassThru());
  emitLanes(builder, getVector(op), kStores<AccessOp>,
            getLanes(builder, op.getMask()),
            locateRows(builder, getVector(op), op.getBase(),
                       builder.getSlots(op.getIndices())));
}

/// A gather's distances, and the lanes that an expanding load has taken, count
/// elements from the first, and may lead into another row.
template <typename AccessOp>
static void buildSparse(AccessOp op, StepBuilder &builder) {
  SmallVector<Integer> distances;
  SmallVector<Slot> indices;
  if constexpr (llvm::is_one_of<AccessOp, GatherOp, ScatterOp>::value) {
    distances = getLanes(builder, op.getIndices());
    indices = builder.getSlots(op.getOffsets());
  } else {
    indices = builder.getSlots(op.getIndices());
  }
  if constexpr (!kStores<AccessOp>)
    emitFill(builder, op, op.getPassThru());
  Value outer = getOuterMask(op) ? getOuterMask(op) : op.getMask();
  emitLanes(builder, getVector(op), kStores<AccessOp>, getLanes(builder, outer),
            [distances, indices, own = getLanes(builder, op.getMask()),
             memref = Descriptor(builder, op.getBase())](
                Machine &m, size_t lane, size_t taken) -> std::optional<Word> {
              if (!m.use(m[own[lane].getSlot()], "a mask"))
                return std::nullopt;
              uint64_t position = taken;
              if (!distances.empty())
                position = m.use(
                    {distances[lane].read(m).sextOrTrunc(64).getZExtValue(),
                     distances[lane].getPoison(m)},
                    "an index");
              return memref.locateFreely(m, [&](unsigned dimension) {
                return m.use(m[indices[dimension]], "an index") +
                       (dimension + 1 == memref.rank ? position : 0);
              });
            });
}

template <typename TransferOp>
static void buildTransfer(TransferOp op, StepBuilder &builder) {
  Value vector = getVector(op);
  if constexpr (!kStores<TransferOp>)
    emitFill(builder, vector, op.getPadding());

  AffineMap map = op.getPermutationMap();
  std::vector<unsigned> padded;
  // The mask has the memref's order of dimensions, and no repeated one.
  std::map<unsigned, unsigned> maskOrder;
  for (auto [index, result] : llvm::enumerate(map.getResults())) {
    if (auto dimension = dyn_cast<AffineDimExpr>(result)) {
      maskOrder[dimension.getPosition()] = index;
      if (!op.isDimInBounds(index))
        padded.push_back(dimension.getPosition());
    }
  }
  SmallVector<Integer> lanes;
  if (Value mask = getOuterMask(op) ? getOuterMask(op) : op.getMask())
    for (const Position &position : listPositions(getShape(vector)))
      lanes.push_back(
          maskOrder.empty()
              ? Integer(builder, mask)
              : getLane(builder, mask,
                        llvm::map_to_vector(
                            llvm::make_second_range(maskOrder),
                            [&](unsigned index) { return position[index]; })));
  emitLanes(builder, vector, kStores<TransferOp>, lanes,
            locateByMap(builder, vector, op.getBase(),
                        builder.getSlots(op.getIndices()), map, padded));
}

static void buildTypeCast(TypeCastOp op, StepBuilder &builder) {
  builder.emit([result = Descriptor(builder, op),
                shape = op.getType().getShape(),
                source = Descriptor(builder, op.getMemref())](Machine &m) {
    for (auto [dimension, size] : llvm::enumerate(shape))
      m[result.size(dimension)] = {static_cast<uint64_t>(size)};
    result.makeDense(m);
    m[result.allocation()] = m[source.allocation()];
    m[result.base()] = m[source.base()];
  });
}

/// Each of LLVM's has an address, or one for each lane, and then its mask.
template <bool IsDense>
static void buildIntrinsic(Operation *op, StepBuilder &builder) {
  bool isStore = op->getNumResults() == 0;
  Value vector = isStore ? op->getOperand(0) : op->getResult(0);
  OperandRange operands = op->getOperands().drop_front(isStore);
  if (!isStore && operands.size() > 2)
    emitFill(builder, vector, operands[2]);
  else if (!isStore)
    buildPoison(op, builder);
  emitLanes(builder, vector, isStore, getLanes(builder, operands[1]),
            [addresses = builder.getSlots(operands[0]),
             isScattered = isa<VectorType>(operands[0].getType()),
             size = getSize(getElementTypeOrSelf(vector))](
                Machine &m, size_t lane, size_t taken) {
              Word address = m[addresses[isScattered ? lane : 0]];
              address.bits += isScattered ? 0 : size * (IsDense ? taken : lane);
              return std::optional(address);
            });
}

template <auto Build, typename OpT>
static LogicalResult buildChecked(OpT op, StepBuilder &builder) {
  return failure(failed(checkVectorOp(op)) ||
                 failed(callBuild<Build, OpT>(op, builder)));
}

template <typename OpT, auto Build>
static void define(MLIRContext *context) {
  attach<buildChecked<Build, OpT>, OpT>(context);
}

void prev::interp::registerVectorAccessSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, VectorDialect *) {
    define<CompressStoreOp, buildSparse<CompressStoreOp>>(context);
    define<ExpandLoadOp, buildSparse<ExpandLoadOp>>(context);
    define<GatherOp, buildSparse<GatherOp>>(context);
    define<LoadOp, buildPlain<LoadOp>>(context);
    define<MaskedLoadOp, buildMasked<MaskedLoadOp>>(context);
    define<MaskedStoreOp, buildMasked<MaskedStoreOp>>(context);
    define<ScatterOp, buildSparse<ScatterOp>>(context);
    define<StoreOp, buildPlain<StoreOp>>(context);
    define<TransferReadOp, buildTransfer<TransferReadOp>>(context);
    define<TransferWriteOp, buildTransfer<TransferWriteOp>>(context);
    define<TypeCastOp, buildTypeCast>(context);
  });
  registry.addExtension(+[](MLIRContext *context, LLVM::LLVMDialect *) {
    attach<buildIntrinsic<false>, LLVM::masked_gather, LLVM::MaskedLoadOp,
           LLVM::masked_scatter, LLVM::MaskedStoreOp>(context);
    attach<buildIntrinsic<true>, LLVM::masked_compressstore,
           LLVM::masked_expandload>(context);
  });
}
