//===- PrevToLLVM.cpp - Convert pointers, the heap and checks -------------===//
//
// An object in memory is a row of i64 cells or of bytes, whatever its type. Its
// fields and elements are offsets, so no LLVM struct mirrors a recursive
// record.
//
//===----------------------------------------------------------------------===//

#include "Conversion/Globals.h"
#include "Conversion/Integers.h"
#include "Conversion/PrevToLLVM/Addresses.h"
#include "Conversion/PrevToLLVM/FunctionPointers.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/RuntimeFunctions.h"
#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Transforms/DialectConversion.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTPREVTOLLVMPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static Type getPointerType(Builder &builder) {
  return LLVM::LLVMPointerType::get(builder.getContext());
}

static uint64_t getSize(Type type) { return getStorageSize(type).value_or(0); }

static Type getStorageType(Builder &builder, Type type) {
  if (isa<PointerType>(type))
    return getPointerType(builder);
  if (isScalarType(type))
    return builder.getI64Type();
  if (isa<ByteType>(type))
    return builder.getI8Type();
  if (isa<ByteType>(getInnermostElement(type)))
    return LLVM::LLVMArrayType::get(builder.getI8Type(), getSize(type));
  return LLVM::LLVMArrayType::get(builder.getI64Type(),
                                  getSize(type) / kCellSize);
}

/// A variable or a global takes whole cells.
static Type getObjectType(Builder &builder, Type type) {
  if (isa<ByteType>(getInnermostElement(type)))
    return LLVM::LLVMArrayType::get(builder.getI8Type(), getPaddedSize(type));
  return getStorageType(builder, type);
}

static Value createInt(OpBuilder &builder, Location loc, uint64_t value,
                       unsigned width = 64) {
  return arith::ConstantIntOp::create(builder, loc, static_cast<int64_t>(value),
                                      width);
}

namespace {

/// Adds to the module what calls to the runtime need.
class RuntimeCalls {
public:
  explicit RuntimeCalls(ModuleOp module) : symbols(module) {}

  func::CallOp create(OpBuilder &builder, Location loc, StringRef name,
                      TypeRange results, Value argument) {
    return callRuntime(builder, loc, symbols, name, results, argument);
  }

  /// Returns the address of a C string.
  Value createMessage(OpBuilder &builder, Location loc, std::string text) {
    text.push_back('\0');
    LLVM::GlobalOp &global = messages[text];
    if (!global) {
      OpBuilder detached(builder.getContext());
      global = LLVM::GlobalOp::create(
          detached, loc,
          LLVM::LLVMArrayType::get(builder.getI8Type(), text.size()),
          /*isConstant=*/true, LLVM::Linkage::Private,
          "error." + std::to_string(messages.size() - 1),
          builder.getStringAttr(text));
      global.setPrivate();
      symbols.insert(global);
    }
    return LLVM::AddressOfOp::create(builder, loc, global);
  }

private:
  SymbolTable symbols;
  llvm::StringMap<LLVM::GlobalOp> messages;
};

/// A pattern whose rewrite is the `lower` overload for its op.
template <typename OpT>
class Lowering : public OpConversionPattern<OpT> {
public:
  Lowering(const TypeConverter &converter, MLIRContext *context,
           RuntimeCalls &runtime, const AddressFacts &facts)
      : OpConversionPattern<OpT>(converter, context), runtime(runtime),
        facts(facts) {}

  LogicalResult
  matchAndRewrite(OpT op, typename OpT::Adaptor operands,
                  ConversionPatternRewriter &rewriter) const override {
    lower(op, operands, rewriter);
    return success();
  }

private:
  void lower(OpT op, typename OpT::Adaptor operands,
             ConversionPatternRewriter &rewriter) const;

  RuntimeCalls &runtime;
  const AddressFacts &facts;
};

} // namespace

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

/// A debugger would show the zero as the first value of such a parameter.
static bool isDeclaredAndSetAtOnce(VarOp var) {
  auto cast =
      dyn_cast_if_present<UnrealizedConversionCastOp>(var->getNextNode());
  if (!cast || !isa_and_present<LLVM::DbgDeclareOp>(cast->getNextNode()))
    return false;
  auto store = dyn_cast_if_present<StoreOp>(cast->getNextNode()->getNextNode());
  return store && store.getAddress() == var.getResult();
}

template <>
void Lowering<VarOp>::lower(VarOp op, VarOpAdaptor,
                            ConversionPatternRewriter &rewriter) const {
  Location loc = op.getLoc();
  Type type = getObjectType(rewriter, op.getVarType());
  auto slot =
      LLVM::AllocaOp::create(rewriter, loc, getPointerType(rewriter), type,
                             createInt(rewriter, loc, 1), kCellSize);
  PrevDialect::VarAttrHelper(getContext()).setAttr(slot, op.getNameAttr());

  if (isScalarType(op.getVarType())) {
    if (!isDeclaredAndSetAtOnce(op))
      LLVM::StoreOp::create(rewriter, loc,
                            LLVM::ZeroOp::create(rewriter, loc, type), slot);
  } else {
    Value zero = createInt(rewriter, loc, 0, /*width=*/8);
    Value size = createInt(rewriter, loc, getPaddedSize(op.getVarType()));
    LLVM::MemsetOp::create(rewriter, loc, slot, zero, size,
                           /*isVolatile=*/false);
  }
  rewriter.replaceOp(op, slot);
}

template <>
void Lowering<GlobalOp>::lower(GlobalOp op, GlobalOpAdaptor,
                               ConversionPatternRewriter &rewriter) const {
  Attribute contents = LLVM::ZeroAttr::get(getContext());
  bool hasBytes = isa<ByteType>(getInnermostElement(op.getVarType()));
  if (std::optional<StringRef> text = op.getText(); text && hasBytes) {
    std::string bytes = text->str();
    bytes.resize(getPaddedSize(op.getVarType()));
    contents = rewriter.getStringAttr(bytes);
  } else if (text) {
    SmallVector<int64_t> cells(text->bytes());
    cells.push_back(0);
    contents = rewriter.getI64TensorAttr(cells);
  }
  auto global = LLVM::GlobalOp::create(
      rewriter, op.getLoc(), getObjectType(rewriter, op.getVarType()),
      /*isConstant=*/false,
      op.isPublic() ? LLVM::Linkage::External : LLVM::Linkage::Internal,
      op.getSymName(), contents, /*alignment=*/hasBytes ? kCellSize : 0);
  inheritFromGlobal(global, op);
  rewriter.eraseOp(op);
}

template <>
void Lowering<AddressOfOp>::lower(AddressOfOp op, AddressOfOpAdaptor,
                                  ConversionPatternRewriter &rewriter) const {
  rewriter.replaceOpWithNewOp<LLVM::AddressOfOp>(op, getPointerType(rewriter),
                                                 op.getGlobalAttr());
}

template <>
void Lowering<NewOp>::lower(NewOp op, NewOpAdaptor,
                            ConversionPatternRewriter &rewriter) const {
  Value size = createInt(rewriter, op.getLoc(),
                         getPaddedSize(op.getType().getPointee()));
  rewriter.replaceOp(op, runtime.create(rewriter, op.getLoc(), kAllocateSymbol,
                                        getPointerType(rewriter), size));
}

template <>
void Lowering<DelOp>::lower(DelOp op, DelOpAdaptor operands,
                            ConversionPatternRewriter &rewriter) const {
  runtime.create(rewriter, op.getLoc(), kFreeSymbol, {}, operands.getPointer());
  rewriter.eraseOp(op);
}

//===----------------------------------------------------------------------===//
// Addresses and accesses
//===----------------------------------------------------------------------===//

static void replaceWithOffset(Operation *op, Value base, Type unit, Value count,
                              bool isInBounds,
                              ConversionPatternRewriter &rewriter) {
  auto flags =
      isInBounds ? LLVM::GEPNoWrapFlags::inbounds : LLVM::GEPNoWrapFlags::none;
  rewriter.replaceOpWithNewOp<LLVM::GEPOp>(op, base.getType(), unit, base,
                                           count, flags);
}

template <>
void Lowering<ElementOp>::lower(ElementOp op, ElementOpAdaptor operands,
                                ConversionPatternRewriter &rewriter) const {
  Type element = getStorageType(rewriter, op.getType().getPointee());
  replaceWithOffset(op, operands.getBase(), element, operands.getIndex(),
                    facts.isInBounds(op), rewriter);
}

template <>
void Lowering<FieldOp>::lower(FieldOp op, FieldOpAdaptor operands,
                              ConversionPatternRewriter &rewriter) const {
  uint64_t cells = op.getRecordType().getFieldOffset(op.getIndex()) / kCellSize;
  replaceWithOffset(op, operands.getBase(), rewriter.getI64Type(),
                    createInt(rewriter, op.getLoc(), cells),
                    facts.isInBounds(op), rewriter);
}

template <>
void Lowering<LoadOp>::lower(LoadOp op, LoadOpAdaptor operands,
                             ConversionPatternRewriter &rewriter) const {
  Value value = LLVM::LoadOp::create(
      rewriter, op.getLoc(),
      getStorageType(rewriter, op.getAddress().getType().getPointee()),
      operands.getAddress());
  facts.describeAccess(value.getDefiningOp(), op);
  if (op.getType().isInteger())
    value = resizeInteger(rewriter, op.getLoc(), value, op.getType());
  rewriter.replaceOp(op, value);
}

template <>
void Lowering<StoreOp>::lower(StoreOp op, StoreOpAdaptor operands,
                              ConversionPatternRewriter &rewriter) const {
  Value value = operands.getValue();
  if (value.getType().isInteger())
    value = resizeInteger(
        rewriter, op.getLoc(), value,
        getStorageType(rewriter, op.getAddress().getType().getPointee()));
  facts.describeAccess(LLVM::StoreOp::create(rewriter, op.getLoc(), value,
                                             operands.getAddress()),
                       op);
  rewriter.eraseOp(op);
}

template <>
void Lowering<CopyOp>::lower(CopyOp op, CopyOpAdaptor operands,
                             ConversionPatternRewriter &rewriter) const {
  Value size = createInt(rewriter, op.getLoc(),
                         getSize(getPointee(op.getSource().getType())));
  rewriter.replaceOpWithNewOp<LLVM::MemcpyOp>(op, operands.getTarget(),
                                              operands.getSource(), size,
                                              /*isVolatile=*/false);
}

//===----------------------------------------------------------------------===//
// Pointer values
//===----------------------------------------------------------------------===//

template <>
void Lowering<NullOp>::lower(NullOp op, NullOpAdaptor,
                             ConversionPatternRewriter &rewriter) const {
  rewriter.replaceOpWithNewOp<LLVM::ZeroOp>(op, getPointerType(rewriter));
}

template <>
void Lowering<CastOp>::lower(CastOp op, CastOpAdaptor operands,
                             ConversionPatternRewriter &rewriter) const {
  Location loc = op.getLoc();
  Value value = operands.getInput();
  Type type = getTypeConverter()->convertType(op.getType());
  if (value.getType().isInteger() && type.isInteger())
    value = resizeInteger(rewriter, loc, value, type);
  else if (type.isInteger())
    value = LLVM::PtrToIntOp::create(rewriter, loc, type, value);
  else if (value.getType().isInteger())
    value = LLVM::IntToPtrOp::create(rewriter, loc, type, value);
  rewriter.replaceOp(op, value);
}

template <>
void Lowering<CmpOp>::lower(CmpOp op, CmpOpAdaptor operands,
                            ConversionPatternRewriter &rewriter) const {
  using P = LLVM::ICmpPredicate;
  // In the order of `CmpPredicate`.
  constexpr P kPredicates[] = {P::eq, P::ne, P::ult, P::ule, P::ugt, P::uge};
  rewriter.replaceOpWithNewOp<LLVM::ICmpOp>(
      op, kPredicates[llvm::to_underlying(op.getPredicate())],
      operands.getLhs(), operands.getRhs());
}

namespace {

/// Functions, branches, loops and the like only pass pointers on, so they need
/// nothing but the new types.
struct ConvertTypes : ConversionPattern {
  ConvertTypes(const TypeConverter &converter, MLIRContext *context)
      : ConversionPattern(converter, MatchAnyOpTypeTag(), 1, context) {}

  LogicalResult
  matchAndRewrite(Operation *op, ArrayRef<Value> operands,
                  ConversionPatternRewriter &rewriter) const override {
    OperationState state(op->getLoc(), op->getName(), operands, {},
                         op->getAttrs(), op->getSuccessors());
    if (isa_and_present<PrevDialect>(op->getDialect()) ||
        failed(typeConverter->convertTypes(op->getResultTypes(), state.types)))
      return failure();
    for (unsigned i = 0; i < op->getNumRegions(); ++i)
      state.addRegion();

    Operation *converted = rewriter.create(state);
    if (auto function = dyn_cast<func::FuncOp>(converted))
      function.setType(typeConverter->convertType(function.getFunctionType()));
    for (auto [from, to] :
         llvm::zip_equal(op->getRegions(), converted->getRegions())) {
      rewriter.inlineRegionBefore(from, to, to.end());
      if (failed(rewriter.convertRegionTypes(&to, *typeConverter)))
        return failure();
    }
    rewriter.replaceOp(op, converted);
    return success();
  }
};

} // namespace

//===----------------------------------------------------------------------===//
// The program's outcome
//===----------------------------------------------------------------------===//

template <>
void Lowering<CheckOp>::lower(CheckOp op, CheckOpAdaptor operands,
                              ConversionPatternRewriter &rewriter) const {
  Location loc = op.getLoc();
  std::string message = formatRuntimeError(loc, op.getMessage());

  Value fails =
      arith::XOrIOp::create(rewriter, loc, operands.getCondition(),
                            createInt(rewriter, loc, -1, /*width=*/1));
  scf::IfOp::create(rewriter, loc, fails, [&](OpBuilder &builder, Location) {
    runtime.create(builder, loc, kFailSymbol, {},
                   runtime.createMessage(builder, loc, message));
    scf::YieldOp::create(builder, loc);
  });
  rewriter.eraseOp(op);
}

template <>
void Lowering<MayDivergeOp>::lower(MayDivergeOp op, MayDivergeOpAdaptor,
                                   ConversionPatternRewriter &rewriter) const {
  auto effect = LLVM::CallIntrinsicOp::create(
      rewriter, op.getLoc(), rewriter.getStringAttr("llvm.sideeffect"),
      ValueRange());
  PrevDialect::MayDivergeAttrHelper(getContext())
      .setAttr(effect, rewriter.getUnitAttr());
  rewriter.eraseOp(op);
}

//===----------------------------------------------------------------------===//
// Pass
//===----------------------------------------------------------------------===//

namespace {

struct ConvertPrevToLLVM
    : prev::impl::ConvertPrevToLLVMPassBase<ConvertPrevToLLVM> {
  void runOnOperation() override;
};

} // namespace

void ConvertPrevToLLVM::runOnOperation() {
  MLIRContext *context = &getContext();
  TypeConverter converter;
  converter.addConversion([](Type type) { return type; });
  converter.addConversion([](PointerType type) {
    return LLVM::LLVMPointerType::get(type.getContext());
  });

  converter.addConversion([&](FunctionType type) -> Type {
    SmallVector<Type> inputs, results;
    if (failed(converter.convertTypes(type.getInputs(), inputs)) ||
        failed(converter.convertTypes(type.getResults(), results)))
      return nullptr;
    return type.clone(inputs, results);
  });

  ConversionTarget target(*context);
  target.addIllegalDialect<PrevDialect>();
  target.markUnknownOpDynamicallyLegal([&](Operation *op) {
    auto function = dyn_cast<func::FuncOp>(op);
    return converter.isLegal(op) &&
           (!function || converter.isLegal(function.getFunctionType())) &&
           llvm::all_of(op->getRegions(), [&](Region &region) {
             return converter.isLegal(&region);
           });
  });

  AddressFacts facts(getOperation());
  getOperation()->removeAttr(
      PrevDialect::ByteAddressedAttrHelper::getNameStr());
  RuntimeCalls runtime(getOperation());
  RewritePatternSet patterns(context);
  patterns.add<Lowering<AddressOfOp>, Lowering<CastOp>, Lowering<CheckOp>,
               Lowering<CmpOp>, Lowering<CopyOp>, Lowering<DelOp>,
               Lowering<ElementOp>, Lowering<FieldOp>, Lowering<GlobalOp>,
               Lowering<LoadOp>, Lowering<MayDivergeOp>, Lowering<NewOp>,
               Lowering<NullOp>, Lowering<StoreOp>, Lowering<VarOp>>(
      converter, context, runtime, facts);
  populateFunctionPointerPatterns(getOperation(), converter, patterns);
  patterns.add<ConvertTypes>(converter, context);

  ConversionConfig config;
  config.allowPatternRollback = false;
  if (failed(applyPartialConversion(getOperation(), target, std::move(patterns),
                                    config)))
    signalPassFailure();
}
