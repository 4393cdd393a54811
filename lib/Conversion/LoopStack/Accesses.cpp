//===- Accesses.cpp - Vectors in memory, a row at a time ------------------===//
//
// A transfer, or an access of several dimensions, becomes a load or a store for
// each stretch of lanes that lie side by side. Upstream's patterns for this
// mistake the `vector.insert` that follows a read for one of their own.
//
//===----------------------------------------------------------------------===//

#include "Conversion/LoopStack/LoopStack.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/UB/IR/UBOps.h"
#include "mlir/Dialect/Utils/IndexingUtils.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace mlir::vector;
using namespace prev;

namespace {

struct Access {
  TypedValue<MemRefType> memref;
  SmallVector<Value> indices;
  VectorType type;
  /// For each dimension of the vector, one of the memref or a constant.
  AffineMap map;
  /// The dimensions of the memref that it may leave.
  SmallVector<unsigned> padded = {};
  Value mask = nullptr;
  /// What is stored, or else what the lanes get that are not loaded.
  Value given = nullptr;
  bool isStore = false;
};

class RowMaker {
public:
  RowMaker(Operation *op, const Access &access);

  /// Returns what is loaded.
  Value run();

private:
  Value getIndex(int64_t number) {
    return arith::ConstantIndexOp::create(builder, number);
  }
  Value makeMask(ArrayRef<int64_t> offsets);

  ImplicitLocOpBuilder builder;
  const Access &access;
  /// How many lanes lie side by side.
  int64_t length = 1;
  Value flatMask;
};

} // namespace

RowMaker::RowMaker(Operation *op, const Access &access)
    : builder(op->getLoc(), op), access(access),
      flatMask(access.mask ? flatten(builder, access.mask) : nullptr) {
  MemRefType type = access.memref.getType();
  if (access.type.getRank() > 0 && type.getRank() > 0 &&
      type.isLastDimUnitStride() &&
      access.map.getResults().back() ==
          builder.getAffineDimExpr(type.getRank() - 1))
    length = access.type.getShape().back();
}

/// Returns null if every lane of the row is accessed.
Value RowMaker::makeMask(ArrayRef<int64_t> offsets) {
  auto type = VectorType::get(length, builder.getI1Type());
  Value mask;
  if (flatMask) {
    // It has the memref's order of dimensions.
    SmallVector<int64_t> position;
    for (auto [dimension, offset] : llvm::enumerate(offsets))
      if (access.map.isFunctionOfDim(dimension))
        position.push_back(offset);
    int64_t first =
        position.empty()
            ? 0
            : linearize(
                  position,
                  computeStrides(
                      cast<VectorType>(access.mask.getType()).getShape()));
    mask = ExtractStridedSliceOp::create(builder, flatMask, first, length, 1);
  }
  for (unsigned dimension : access.padded) {
    Value size = builder.createOrFold<memref::DimOp>(access.memref, dimension);
    // An index far beyond the end must not wrap round.
    Value end =
        builder.createOrFold<arith::SubIOp>(size, getIndex(offsets[dimension]));
    Value first = access.indices[dimension];
    Value inside;
    if (dimension + 1 == offsets.size() && length > 1)
      inside = CreateMaskOp::create(
          builder, type,
          ValueRange{arith::SubIOp::create(builder, end, first)});
    else
      inside = BroadcastOp::create(
          builder, type,
          arith::CmpIOp::create(builder, arith::CmpIPredicate::slt, first,
                                end));
    // Where the mask is off, the index may be poison.
    mask = mask ? arith::SelectOp::create(builder, mask, inside, mask) : inside;
  }
  return mask;
}

Value RowMaker::run() {
  int64_t lanes = access.type.getNumElements();
  auto rowType = VectorType::get(length, access.type.getElementType());
  auto tableType =
      VectorType::get({lanes / length, length}, rowType.getElementType());
  Value given;
  if (!access.given)
    given = ub::PoisonOp::create(builder, tableType);
  else if (isa<VectorType>(access.given.getType()))
    given =
        ShapeCastOp::create(builder, tableType, flatten(builder, access.given));
  else
    given = BroadcastOp::create(builder, tableType, access.given);

  Value table = given;
  for (int64_t row : llvm::seq(lanes / length)) {
    SmallVector<int64_t> offsets(access.indices.size());
    for (auto [result, index] : llvm::zip(
             access.map.getResults(),
             delinearize(row * length, computeStrides(access.type.getShape()))))
      if (auto dimension = dyn_cast<AffineDimExpr>(result))
        offsets[dimension.getPosition()] = index;
    SmallVector<Value> indices;
    for (auto [first, offset] : llvm::zip_equal(access.indices, offsets))
      indices.push_back(
          offset ? arith::AddIOp::create(builder, first, getIndex(offset))
                 : first);

    Value mask = makeMask(offsets);
    Value part = ExtractOp::create(builder, given, row);
    if (!mask && length == 1 && access.isStore)
      memref::StoreOp::create(builder, ExtractOp::create(builder, part, 0),
                              access.memref, indices);
    else if (!mask && length == 1)
      part = BroadcastOp::create(
          builder, rowType,
          memref::LoadOp::create(builder, access.memref, indices));
    else if (!mask && access.isStore)
      StoreOp::create(builder, part, access.memref, indices);
    else if (!mask)
      part = LoadOp::create(builder, rowType, access.memref, indices);
    else if (access.isStore)
      MaskedStoreOp::create(builder, access.memref, indices, mask, part);
    else
      part = MaskedLoadOp::create(builder, rowType, access.memref, indices,
                                  mask, part);
    if (!access.isStore)
      table = InsertOp::create(builder, part, table, row);
  }
  return access.isStore
             ? nullptr
             : unflatten(builder, flatten(builder, table), access.type);
}

template <typename AccessOp>
static std::optional<Access> describe(AccessOp op) {
  auto memref = cast<TypedValue<MemRefType>>(Value(op.getBase()));
  Access access = {memref, op.getIndices(), op.getVectorType(), AffineMap()};
  if constexpr (llvm::is_one_of<AccessOp, TransferReadOp,
                                TransferWriteOp>::value) {
    access.map = op.getPermutationMap();
    for (auto [index, result] : llvm::enumerate(access.map.getResults()))
      if (isa<AffineDimExpr>(result) && !op.isDimInBounds(index))
        access.padded.push_back(cast<AffineDimExpr>(result).getPosition());
  } else if ((access.type.getRank() < 2 &&
              memref.getType().isLastDimUnitStride()) ||
             access.type.getRank() > memref.getType().getRank() ||
             isa<VectorType>(memref.getType().getElementType())) {
    return std::nullopt;
  } else {
    access.map = AffineMap::getMinorIdentityMap(
        memref.getType().getRank(), access.type.getRank(), op.getContext());
  }

  if constexpr (!llvm::is_one_of<AccessOp, LoadOp, StoreOp>::value)
    access.mask = op.getMask();
  access.isStore = op->getNumResults() == 0;
  if constexpr (std::is_same_v<AccessOp, TransferReadOp>)
    access.given = op.getPadding();
  else if constexpr (std::is_same_v<AccessOp, MaskedLoadOp>)
    access.given = op.getPassThru();
  else if constexpr (!std::is_same_v<AccessOp, LoadOp>)
    access.given = op.getValueToStore();
  return access;
}

bool prev::lowerVectorAccess(Operation *op) {
  auto [inner, mask] = unwrapMask(op);
  if (!inner)
    return false;
  std::optional<Access> access =
      llvm::TypeSwitch<Operation *, std::optional<Access>>(inner)
          .Case<LoadOp, MaskedLoadOp, MaskedStoreOp, StoreOp, TransferReadOp,
                TransferWriteOp>([](auto typed) { return describe(typed); })
          .Default(std::nullopt);
  if (!access)
    return false;
  if (mask)
    access->mask = mask;
  if (Value loaded = RowMaker(op, *access).run())
    op->replaceAllUsesWith(ValueRange(loaded));
  op->erase();
  return true;
}
