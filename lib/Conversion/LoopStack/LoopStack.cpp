//===- LoopStack.cpp - Lowers affine, vector and math ---------------------===//

#include "Conversion/LoopStack/LoopStack.h"
#include "Analysis/VectorOps.h"
#include "Support/Symbols.h"
#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/Conversion/AffineToStandard/AffineToStandard.h"
#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/Dialect/Affine/Transforms/Transforms.h"
#include "mlir/Dialect/Math/IR/Math.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/UB/IR/UBOps.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "mlir/IR/TypeUtilities.h"
#include "mlir/Transforms/DialectConversion.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTLOOPSTACKPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

LLVM::LLVMFuncOp prev::declareHelper(SymbolTable &symbols, StringRef cName,
                                     LLVM::LLVMFunctionType type) {
  std::string name = (kHelperPrefix + cName).str();
  if (auto known = symbols.lookup<LLVM::LLVMFuncOp>(name))
    return known;
  OpBuilder builder(type.getContext());
  auto function =
      LLVM::LLVMFuncOp::create(builder, symbols.getOp()->getLoc(), name, type);
  function.setPrivate();
  function->setAttr(PrevDialect::CNameAttrHelper::getNameStr(),
                    builder.getStringAttr(cName));
  symbols.insert(function);
  return function;
}

SmallVector<Value> prev::takeApart(ImplicitLocOpBuilder &builder, Value value) {
  if (!isa<VectorType>(value.getType()))
    return {value};
  return vector::ToElementsOp::create(builder, value).getElements();
}

Value prev::flatten(ImplicitLocOpBuilder &builder, Value value) {
  auto type =
      VectorType::get(ShapedType::getNumElements(getShape(value.getType())),
                      getElementTypeOrSelf(value));
  if (getShape(value.getType()).empty())
    return vector::BroadcastOp::create(builder, type, value);
  return builder.createOrFold<vector::ShapeCastOp>(type, value);
}

Value prev::unflatten(ImplicitLocOpBuilder &builder, Value flat, Type type) {
  if (!getShape(type).empty())
    return builder.createOrFold<vector::ShapeCastOp>(type, flat);
  Value only = vector::ExtractOp::create(builder, flat, 0);
  return isa<VectorType>(type)
             ? vector::BroadcastOp::create(builder, type, only)
             : only;
}

std::pair<Operation *, Value> prev::unwrapMask(Operation *op) {
  if (auto masking = dyn_cast<vector::MaskOp>(op))
    return {masking.getMaskableOp(), masking.getMask()};
  return {isa<vector::MaskOp>(op->getParentOp()) ? nullptr : op, nullptr};
}

/// Each of the three is lowered with the help of the others.
template <typename DialectT>
static void loadDependenciesOf(MLIRContext *context, DialectT *) {
  context
      ->loadDialect<affine::AffineDialect, arith::ArithDialect,
                    LLVM::LLVMDialect, math::MathDialect, memref::MemRefDialect,
                    scf::SCFDialect, ub::UBDialect, vector::VectorDialect>();
}

void prev::registerLoopStackDependencies(DialectRegistry &registry) {
  registry.addExtension(loadDependenciesOf<affine::AffineDialect>);
  registry.addExtension(loadDependenciesOf<math::MathDialect>);
  registry.addExtension(loadDependenciesOf<vector::VectorDialect>);
}

static void dropTransformScripts(ModuleOp module) {
  constexpr StringLiteral kMark = "transform.with_named_sequence";
  module->removeAttr(kMark);
  for (Operation &op : llvm::make_early_inc_range(module.getOps()))
    if (op.getName().getDialectNamespace() == "transform" ||
        (isa<ModuleOp>(op) && op.hasAttr(kMark)))
      op.erase();
}

/// Upstream's verifier lets these pass.
static LogicalResult check(affine::AffineParallelOp loop) {
  if (llvm::any_of(loop.getSteps(), [](int64_t step) { return step <= 0; }))
    return loop.emitOpError("needs steps that are positive");
  for (auto kind : loop.getReductions().getAsValueRange<IntegerAttr>())
    if (kind == llvm::to_underlying(arith::AtomicRMWKind::assign))
      return loop.emitOpError(
          "cannot reduce by 'assign', which does not say whose value is kept");
  return success();
}

static LogicalResult lowerAffineOps(ModuleOp module) {
  WalkResult search = module.walk(
      [](affine::AffineParallelOp loop) { return WalkResult(check(loop)); });
  if (search.wasInterrupted())
    return failure();

  RewritePatternSet patterns(module.getContext());
  populateAffineToStdConversionPatterns(patterns);
  populateAffineToVectorConversionPatterns(patterns);
  affine::populateAffineExpandIndexOpsPatterns(patterns);
  ConversionTarget target(*module.getContext());
  target.addIllegalDialect<affine::AffineDialect>();
  target.markUnknownOpDynamicallyLegal([](Operation *) { return true; });
  return applyPartialConversion(module, target, std::move(patterns));
}

namespace {

struct ConvertLoopStack
    : prev::impl::ConvertLoopStackPassBase<ConvertLoopStack> {
  void getDependentDialects(DialectRegistry &registry) const override {
    registerLoopStackDependencies(registry);
  }

  void runOnOperation() override {
    ModuleOp module = getOperation();
    dropTransformScripts(module);
    if (!getContext().getLoadedDialect<affine::AffineDialect>())
      return;
    SymbolTable symbols(module);
    if (failed(lowerAffineOps(module)))
      return signalPassFailure();
    module.walk([&](Operation *op) { lowerMathOp(op, symbols); });
    // Some of upstream's patterns for vectors make affine ops.
    if (failed(lowerVectorOps(module, symbols)) ||
        failed(lowerAffineOps(module)))
      signalPassFailure();
  }
};

} // namespace
