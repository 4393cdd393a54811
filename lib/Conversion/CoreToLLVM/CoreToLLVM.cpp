//===- CoreToLLVM.cpp - Convert upstream dialects to the LLVM dialect -----===//

#include "Analysis/PrivateSymbols.h"
#include "Conversion/CoreToLLVM/PlainFunctions.h"
#include "Conversion/CoreToLLVM/Views.h"
#include "Conversion/Integers.h"
#include "Upstream/Upstream.h"
#include "dialect/Prev/Utils/AliasTags.h"
#include "prev/Conversion/Passes.h"

#include "mlir/Conversion/AffineToStandard/AffineToStandard.h"
#include "mlir/Conversion/ArithToLLVM/ArithToLLVM.h"
#include "mlir/Conversion/ControlFlowToLLVM/ControlFlowToLLVM.h"
#include "mlir/Conversion/FuncToLLVM/ConvertFuncToLLVM.h"
#include "mlir/Conversion/IndexToLLVM/IndexToLLVM.h"
#include "mlir/Conversion/LLVMCommon/ConversionTarget.h"
#include "mlir/Conversion/LLVMCommon/Pattern.h"
#include "mlir/Conversion/LLVMCommon/TypeConverter.h"
#include "mlir/Conversion/MathToLLVM/MathToLLVM.h"
#include "mlir/Conversion/MemRefToLLVM/MemRefToLLVM.h"
#include "mlir/Conversion/UBToLLVM/UBToLLVM.h"
#include "mlir/Conversion/VectorToLLVM/ConvertVectorToLLVM.h"
#include "mlir/Dialect/Arith/Transforms/Passes.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/IR/Threading.h"
#include "mlir/Transforms/RegionUtils.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTCORETOLLVMPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static bool isStaticMemRef(Type type) {
  auto memref = dyn_cast<MemRefType>(type);
  return memref && memref.hasStaticShape() && memref.getLayout().isIdentity();
}

/// A bare pointer forgets its allocation. That suits a function that is only
/// called directly, and only accesses its memrefs or lends them to its like.
static void markBarePointerFunctions(ModuleOp module) {
  auto isMemRef = llvm::IsaPred<BaseMemRefType>;
  llvm::SetVector<func::FuncOp> borrowers;
  for (auto function : module.getOps<func::FuncOp>())
    if (!function.isExternal() &&
        llvm::any_of(function.getArgumentTypes(), isMemRef) &&
        llvm::none_of(function.getResultTypes(), isMemRef))
      borrowers.insert(function);
  if (borrowers.empty())
    return;

  PrivateSymbols uses(module);
  SymbolTable symbols(module);
  auto onlyBorrows = [&](Operation *user) {
    if (auto call = dyn_cast<func::CallOp>(user))
      return borrowers.contains(symbols.lookup<func::FuncOp>(call.getCallee()));
    return isa<memref::LoadOp, memref::StoreOp>(user);
  };
  auto needsDescriptor = [&](BlockArgument argument) {
    return isMemRef(argument.getType()) &&
           !(isStaticMemRef(argument.getType()) &&
             llvm::all_of(argument.getUsers(), onlyBorrows));
  };
  while (borrowers.remove_if([&](func::FuncOp function) {
    return !uses.getUsers<func::CallOp>(function) ||
           llvm::any_of(function.getArguments(), needsDescriptor);
  }))
    ;
  for (func::FuncOp function : borrowers)
    function->setAttr("llvm.bareptr", UnitAttr::get(module.getContext()));
}

/// C expects a bool or a char to be widened, by the caller if it is an argument
/// and by the callee if it is the result.
static void markExtensions(func::FuncOp function) {

  StringRef name = LLVM::LLVMDialect::getZExtAttrName();
  auto unit = UnitAttr::get(function.getContext());
  if (function.isExternal()) {
    for (auto [index, type] : llvm::enumerate(function.getArgumentTypes()))
      if (isNarrowInteger(type))
        function.setArgAttr(index, name, unit);
  } else if (function.isPublic() && function.getNumResults() == 1 &&
             isNarrowInteger(function.getResultTypes().front())) {
    function.setResultAttr(0, name, unit);
  }
}

template <typename SymbolOp>
static void makePrivateSymbolsInternal(ModuleOp module) {
  for (SymbolOp symbol : module.getOps<SymbolOp>()) {
    bool isDefined = !symbol->getRegion(0).empty() || symbol->hasAttr("value");
    if (isDefined && symbol.isPrivate() &&
        symbol.getLinkage() == LLVM::Linkage::External)
      symbol.setLinkage(LLVM::Linkage::Internal);
  }
}

static LogicalResult checkTopLevel(ModuleOp module) {
  for (Operation &op : module.getOps())
    if (!isa<SymbolOpInterface, LLVM::GlobalCtorsOp, LLVM::GlobalDtorsOp,
             LLVM::LinkerOptionsOp, LLVM::ModuleFlagsOp>(op) ||
        isa<ModuleOp>(op))
      return op.emitError("a program's top level can hold only functions and "
                          "globals");
  return success();
}

/// Adds the patterns for what `convert-loop-stack` leaves.
static void populateLoopStackToLLVM(const LLVMTypeConverter &converter,
                                    RewritePatternSet &patterns) {
  MLIRContext *context = patterns.getContext();
  if (context->getLoadedDialect("affine"))
    populateAffineToStdConversionPatterns(patterns);
  if (context->getLoadedDialect("math"))
    populateMathToLLVMConversionPatterns(converter, patterns);
  if (context->getLoadedDialect("vector"))
    populateVectorToLLVMConversionPatterns(converter, patterns);
}

/// Returns the new functions.
static DenseSet<Operation *> convertPlainFunctions(ModuleOp module) {
  auto functions = llvm::to_vector(module.getOps<func::FuncOp>());
  SmallVector<LLVM::LLVMFuncOp> converted(functions.size());
  parallelFor(module.getContext(), 0, functions.size(), [&](size_t i) {
    converted[i] = convertPlainFunction(functions[i]);
  });
  DenseSet<Operation *> finished;
  for (auto [old, function] : llvm::zip_equal(functions, converted)) {
    if (!function)
      continue;
    finished.insert(OpBuilder(old).insert(function));
    old.erase();
  }
  return finished;
}

/// Takes away what upstream's patterns cannot convert, or would get wrong.
static void prepare(Operation *root) {
  // A conversion does not visit a loop of blocks that nothing leads to.
  IRRewriter rewriter(root);
  std::ignore = eraseUnreachableBlocks(rewriter, root->getRegions());
  root->walk([](Operation *op) {
    upstream::narrowSwitch(op);
    if (marksDivergence(op))
      op->erase();
    else
      expandView(op);
  });
  root->walk(upstream::foldMetadata);
}

namespace {

/// Upstream's lowering of an access would drop its tag.
template <typename AccessOp>
struct LowerTaggedAccess : ConvertOpToLLVMPattern<AccessOp> {
  explicit LowerTaggedAccess(const LLVMTypeConverter &converter)
      : ConvertOpToLLVMPattern<AccessOp>(converter, /*benefit=*/2) {}

  LogicalResult
  matchAndRewrite(AccessOp op, typename AccessOp::Adaptor operands,
                  ConversionPatternRewriter &rewriter) const override {
    if (!getAliasTag(op) || op.getAlignment() ||
        !op.getMemRefType().getLayout().isIdentity())
      return failure();
    Value address = this->getStridedElementPtr(
        rewriter, op.getLoc(), op.getMemRefType(), operands.getMemref(),
        operands.getIndices(),
        LLVM::GEPNoWrapFlags::inbounds | LLVM::GEPNoWrapFlags::nuw);
    Operation *lowered;
    if constexpr (std::is_same_v<AccessOp, memref::LoadOp>)
      lowered = LLVM::LoadOp::create(
          rewriter, op.getLoc(), this->typeConverter->convertType(op.getType()),
          address);
    else
      lowered = LLVM::StoreOp::create(rewriter, op.getLoc(),
                                      operands.getValue(), address);
    inheritAliasTag(lowered, op);
    rewriter.replaceOp(op, lowered);
    return success();
  }
};

struct ConvertCoreToLLVM
    : prev::impl::ConvertCoreToLLVMPassBase<ConvertCoreToLLVM> {
  void runOnOperation() override;
};

} // namespace

void ConvertCoreToLLVM::runOnOperation() {
  ModuleOp module = getOperation();
  if (failed(checkTopLevel(module)))
    return signalPassFailure();
  markBarePointerFunctions(module);
  for (auto function : module.getOps<func::FuncOp>())
    markExtensions(function);
  DenseSet<Operation *> finished = convertPlainFunctions(module);
  SmallVector<Operation *> remaining;
  for (Operation &op : module.getOps())
    if (!finished.contains(&op))
      remaining.push_back(&op);
  llvm::for_each(remaining, prepare);

  LLVMTypeConverter converter(&getContext());
  // Every target has one kind of memory.
  converter.addTypeAttributeConversion([](BaseMemRefType, IntegerAttr space) {
    return IntegerAttr::get(space.getType(), 0);
  });
  SymbolTableCollection symbols;
  RewritePatternSet patterns(&getContext());
  populateLoopStackToLLVM(converter, patterns);
  arith::populateCeilFloorDivExpandOpsPatterns(patterns);
  arith::populateArithToLLVMConversionPatterns(converter, patterns);
  cf::populateControlFlowToLLVMConversionPatterns(converter, patterns);
  cf::populateAssertToLLVMConversionPattern(converter, patterns,
                                            /*abortOnFailure=*/true, &symbols);
  index::populateIndexToLLVMConversionPatterns(converter, patterns);
  upstream::populateDivisionLowerings(patterns);
  ub::populateUBToLLVMConversionPatterns(converter, patterns);
  populateFinalizeMemRefToLLVMConversionPatterns(converter, patterns, &symbols);
  patterns.add<LowerTaggedAccess<memref::LoadOp>,
               LowerTaggedAccess<memref::StoreOp>>(converter);
  populateFuncToLLVMConversionPatterns(converter, patterns, &symbols);

  LLVMConversionTarget target(getContext());

  ConversionConfig config;
  config.allowPatternRollback = false;
  if (failed(
          applyFullConversion(remaining, target, std::move(patterns), config)))
    return signalPassFailure();
  makePrivateSymbolsInternal<LLVM::LLVMFuncOp>(module);
  makePrivateSymbolsInternal<LLVM::GlobalOp>(module);
}
