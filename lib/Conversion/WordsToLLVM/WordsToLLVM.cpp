//===- WordsToLLVM.cpp - Convert untyped memory ---------------------------===//

#include "Conversion/Globals.h"
#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/PatternMatch.h"
#include "llvm/ADT/TypeSwitch.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTWORDSTOLLVMPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static Value createAddress(OpBuilder &builder, Location loc,
                           FlatSymbolRefAttr symbol) {
  Value pointer = LLVM::AddressOfOp::create(
      builder, loc, LLVM::LLVMPointerType::get(builder.getContext()), symbol);
  return LLVM::PtrToIntOp::create(builder, loc, builder.getI64Type(), pointer);
}

static void fillInitializer(LLVM::GlobalOp global, DataOp data) {
  ImplicitLocOpBuilder builder(data.getLoc(), data.getContext());
  builder.createBlock(&global.getInitializerRegion());
  Value word = LLVM::ConstantOp::create(builder, builder.getI64Type(),
                                        data.getContentsAttr());
  if (data.getBase())
    word = LLVM::AddOp::create(
        builder, createAddress(builder, data.getLoc(), data.getBaseAttr()),
        word);
  Value zeros = LLVM::ZeroOp::create(builder, global.getType());
  LLVM::ReturnOp::create(
      builder,
      LLVM::InsertValueOp::create(builder, zeros, word, ArrayRef<int64_t>{0}));
}

static void convert(DataOp op) {
  IRRewriter rewriter(op);
  Attribute contents = op.getContentsAttr();
  Type type =
      LLVM::LLVMArrayType::get(rewriter.getI64Type(), op.getSize() / kCellSize);
  Attribute bytes;
  if (auto text = dyn_cast_if_present<StringAttr>(contents)) {
    type = LLVM::LLVMArrayType::get(rewriter.getI8Type(), op.getSize());
    bytes = rewriter.getStringAttr(text.str() + std::string(kCellSize, '\0'));
  }
  auto global = LLVM::GlobalOp::create(
      rewriter, op.getLoc(), type, /*isConstant=*/false,
      op.isPublic() || !contents ? LLVM::Linkage::External
                                 : LLVM::Linkage::Internal,
      op.getSymName(), bytes, /*alignment=*/kCellSize);
  inheritFromGlobal(global, op);
  if (contents && !bytes)
    fillInitializer(global, op);
  op.erase();
}

static void convert(DataAddressOp op) {
  IRRewriter rewriter(op);
  rewriter.replaceOp(op,
                     createAddress(rewriter, op.getLoc(), op.getSymbolAttr()));
}

/// An index is left to a `getelementptr`, as LLVM's loop passes do not follow
/// an address through `inttoptr`.
template <typename AccessOp>
static Value createPointer(OpBuilder &builder, AccessOp op) {
  Type type = LLVM::LLVMPointerType::get(op.getContext());
  auto cast = op.getAddress().template getDefiningOp<LLVM::PtrToIntOp>();
  Value pointer = cast && cast.getArg().getType() == type
                      ? cast.getArg()
                      : LLVM::IntToPtrOp::create(builder, op.getLoc(), type,
                                                 op.getAddress())
                            .getResult();
  if (!op.getIndex())
    return pointer;
  return LLVM::GEPOp::create(builder, op.getLoc(), type, builder.getI64Type(),
                             pointer, ValueRange(op.getIndex()));
}

namespace {

class ConvertWordsToLLVM
    : public prev::impl::ConvertWordsToLLVMPassBase<ConvertWordsToLLVM> {
  void runOnOperation() override;
  template <typename AccessOp>
  void convertAccess(AccessOp op);

  /// The data that is one word, whose byte order a whole access cannot tell.
  DenseSet<StringAttr> words;
};

} // namespace

template <typename AccessOp>
void ConvertWordsToLLVM::convertAccess(AccessOp op) {
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  Value pointer = createPointer(builder, op);
  auto global = pointer.getDefiningOp<LLVM::AddressOfOp>();
  bool isWhole = global && words.contains(global.getGlobalNameAttr().getAttr());
  unsigned alignment = isWhole ? kCellSize : 1;

  Operation *access = nullptr;
  if constexpr (std::is_same_v<AccessOp, LoadWordOp>)
    access = LLVM::LoadOp::create(builder, op.getType(), pointer, alignment,
                                  op.getIsVolatile());
  else
    access = LLVM::StoreOp::create(builder, op.getValue(), pointer, alignment,
                                   op.getIsVolatile());
  if (!isWhole)
    PrevDialect::LittleEndianAttrHelper(&getContext())
        .setAttr(access, builder.getUnitAttr());
  op->replaceAllUsesWith(access);
  op.erase();
}

void ConvertWordsToLLVM::runOnOperation() {
  words.clear();
  for (DataOp data : getOperation().getOps<DataOp>())
    if (isa_and_present<IntegerAttr>(data.getContentsAttr()))
      words.insert(data.getSymNameAttr());
  getOperation().walk([&](Operation *op) {
    llvm::TypeSwitch<Operation *>(op)
        .Case<DataOp, DataAddressOp>([](auto symbol) { convert(symbol); })
        .Case<LoadWordOp, StoreWordOp>(
            [&](auto access) { convertAccess(access); });
  });
}
