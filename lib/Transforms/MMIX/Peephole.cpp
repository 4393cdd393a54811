//===- Peephole.cpp - Merge pairs of instructions -------------------------===//

#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Transforms/GreedyPatternRewriteDriver.h"

namespace prev::mmix {
#define GEN_PASS_DEF_PEEPHOLEPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

/// Returns `x` if `value` is its complement, and has no other use.
static Value getComplemented(Value value) {
  auto nor = value ? value.getDefiningOp<NorOp>() : nullptr;
  return nor && nor.getImm() == 0 && nor->hasOneUse() ? nor.getY() : Value();
}

/// Replaces an op with one that also does the work of the op behind `absorbed`.
template <typename MergedOp>
static LogicalResult merge(Operation *op, Value absorbed, Value y, Value z,
                           IntegerAttr immediate, PatternRewriter &rewriter) {
  rewriter.replaceOpWithNewOp<MergedOp>(op, op->getResult(0).getType(), y, z,
                                        immediate);
  rewriter.eraseOp(absorbed.getDefiningOp());
  return success();
}

/// `a & ~b` is `ANDN`, and so on.
template <typename PlainOp, typename MergedOp>
static LogicalResult absorbComplement(PlainOp op, PatternRewriter &rewriter) {
  if (Value z = getComplemented(op.getZ()))
    return merge<MergedOp>(op, op.getZ(), op.getY(), z, nullptr, rewriter);
  if (Value y = getComplemented(op.getY()); y && op.getZ())
    return merge<MergedOp>(op, op.getY(), op.getZ(), y, nullptr, rewriter);
  return failure();
}

/// `~(a & b)` is `NAND`, and so on.
template <typename PlainOp, typename MergedOp>
static LogicalResult absorbIntoComplement(NorOp op, PatternRewriter &rewriter) {
  auto inner = op.getY().getDefiningOp<PlainOp>();
  if (!inner || op.getImm() != 0 || !inner->hasOneUse())
    return failure();
  return merge<MergedOp>(op, inner, inner.getY(), inner.getZ(),
                         inner.getImmAttr(), rewriter);
}

/// `(a << 3) + b` is `8ADDU`, and so on.
template <unsigned Count, typename MergedOp>
static LogicalResult absorbShift(AdduOp op, PatternRewriter &rewriter) {
  auto getShift = [&](Value value) {
    auto shift = value ? value.getDefiningOp<SluOp>() : nullptr;
    return shift && shift.getImm() == Count && shift->hasOneUse() ? shift
                                                                  : nullptr;
  };
  if (SluOp shift = getShift(op.getY()))
    return merge<MergedOp>(op, shift, shift.getY(), op.getZ(), op.getImmAttr(),
                           rewriter);
  if (SluOp shift = getShift(op.getZ()))
    return merge<MergedOp>(op, shift, shift.getY(), op.getY(), nullptr,
                           rewriter);
  return failure();
}

/// An element of a row is at `(table + row) + (column << 3)`. The shift can
/// join the inner sum, since the access makes the outer one for nothing.
template <typename AccessOp>
static LogicalResult absorbColumn(AccessOp op, PatternRewriter &rewriter) {
  auto row = op.getY().template getDefiningOp<AdduOp>();
  auto column = op.getZ() ? op.getZ().template getDefiningOp<SluOp>() : nullptr;
  auto isOwn = [&](Operation *part) {
    return part->hasOneUse() && part->getBlock() == op->getBlock();
  };
  if (!row || !column || !row.getZ() || column.getImm() != 3 || !isOwn(row) ||
      !isOwn(column))
    return failure();
  Value offset = Addu8Op::create(rewriter, op.getLoc(), column.getType(),
                                 column.getY(), row.getZ(), nullptr);
  rewriter.modifyOpInPlace(op, [&] {
    op.getYMutable().assign(row.getY());
    op.getZMutable().assign(offset);
  });
  return success();
}

/// `MOR` can move any byte anywhere.
static void replaceWithMor(Operation *op, Value source, uint64_t matrix,
                           PatternRewriter &rewriter) {
  Type type = op->getResult(0).getType();
  bool isSmall = llvm::isUInt<8>(matrix);
  Value z = isSmall ? Value()
                    : ConstantOp::create(rewriter, op->getLoc(), type, matrix);
  rewriter.replaceOpWithNewOp<MorOp>(
      op, type, source, z,
      isSmall ? rewriter.getIntegerAttr(
                    rewriter.getIntegerType(8, /*isSigned=*/false), matrix)
              : nullptr);
}

static std::optional<uint64_t> getMask(AndOp op) {
  auto constant = op.getZ() ? op.getZ().getDefiningOp<ConstantOp>() : nullptr;
  if (constant)
    return constant.getValue();
  return op.getImm();
}

/// Whole bytes that are shifted down and then masked.
static LogicalResult selectBytes(AndOp op, PatternRewriter &rewriter) {
  auto shift = op.getY().getDefiningOp<SruOp>();
  uint64_t mask = getMask(op).value_or(1);
  if (!shift || !shift.getImm() || *shift.getImm() % 8 != 0 ||
      !shift->hasOneUse())
    return failure();
  uint64_t matrix = 0;
  for (unsigned byte = 0; byte < 8; ++byte) {
    uint8_t part = mask >> 8 * byte;
    if (part != 0 && part != 0xFF)
      return failure();
    if (unsigned from = byte + *shift.getImm() / 8; part && from < 8)
      matrix |= uint64_t(1) << from << 8 * byte;
  }
  replaceWithMor(op, shift.getY(), matrix, rewriter);
  return success();
}

/// The lower tetra in both halves, as a rotation of 32 bits wants it.
static LogicalResult repeatTetra(OrOp op, PatternRewriter &rewriter) {
  auto high = op.getY().getDefiningOp<SluOp>();
  auto low = op.getZ() ? op.getZ().getDefiningOp<AndOp>() : nullptr;
  if (!high || !low || high.getImm() != 32 || getMask(low) != UINT32_MAX ||
      high.getY() != low.getY())
    return failure();
  replaceWithMor(op, low.getY(), 0x0804020108040201, rewriter);
  return success();
}

/// An update that only a jump needs belongs before that jump, if the old value
/// is used in between. Otherwise the jump would have to copy it.
static void sinkToJump(Operation *update, Value old, JmpOp jump) {
  auto isLater = [&](Operation *user) {
    return !llvm::is_contained({update->getBlock(), old.getParentBlock()},
                               user->getBlock());
  };
  if (update->hasOneUse() && update->getBlock() != jump->getBlock() &&
      llvm::any_of(old.getUsers(), isLater))
    update->moveBefore(jump);
}

/// Moves the op behind `next` down to its first use, if that is after the last
/// use in the block of the value that it takes over from.
static void sinkUpdate(Value next, Value old, JmpOp jump) {
  Operation *update = next.getDefiningOp();
  if (!update || !isPure(update) ||
      !llvm::is_contained(update->getOperands(), old))
    return;
  sinkToJump(update, old, jump);
  Block *block = update->getBlock();
  Operation *firstUse = block->getTerminator();
  for (Operation *user : next.getUsers())
    if (user->getBlock() == block && user->isBeforeInBlock(firstUse))
      firstUse = user;

  Operation *lastOldUse = update;
  for (Operation *user : old.getUsers())
    if (user->getBlock() == block && lastOldUse->isBeforeInBlock(user))
      lastOldUse = user;
  if (lastOldUse != update && lastOldUse->isBeforeInBlock(firstUse))
    update->moveAfter(lastOldUse);
}

namespace {

struct Peephole : prev::mmix::impl::PeepholePassBase<Peephole> {
  LogicalResult initialize(MLIRContext *context) override {
    RewritePatternSet list(context);
    list.add(absorbComplement<AndOp, AndnOp>)
        .add(absorbComplement<OrOp, OrnOp>)
        .add(absorbComplement<XorOp, NxorOp>)
        .add(absorbIntoComplement<AndOp, NandOp>)
        .add(absorbIntoComplement<OrOp, NorOp>)
        .add(absorbIntoComplement<XorOp, NxorOp>)
        .add(absorbColumn<LdoOp>)
        .add(absorbColumn<StoOp>)
        .add(absorbShift<1, Addu2Op>)
        .add(absorbShift<2, Addu4Op>)
        .add(absorbShift<3, Addu8Op>)
        .add(absorbShift<4, Addu16Op>)
        .add(repeatTetra)
        .add(selectBytes);
    patterns = std::move(list);
    return success();
  }

  void runOnOperation() override {
    FuncOp function = getOperation();
    if (function.getAllocated())
      return;
    std::ignore = applyPatternsGreedily(
        function, patterns,
        GreedyRewriteConfig().setRegionSimplificationLevel(
            GreedySimplifyRegionLevel::Disabled));

    for (auto jump : function.getOps<JmpOp>())
      for (auto [next, old] : llvm::zip_equal(jump.getDestOperands(),
                                              jump.getDest()->getArguments()))
        sinkUpdate(next, old, jump);
  }

  FrozenRewritePatternSet patterns;
};

} // namespace
