//===- Lowerings.cpp - Lowerings in place of wrong ones -------------------===//

#include "Upstream/StandInPass.h"
#include "Upstream/Upstream.h"

#include "mlir/Conversion/SCFToControlFlow/SCFToControlFlow.h"
#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Index/IR/IndexOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/TypeUtilities.h"
#include "mlir/Transforms/DialectConversion.h"

using namespace mlir;
using namespace prev::upstream;

/// Upstream's own patterns have 1, or 2 for a special case.
constexpr unsigned kPreferred = 3;

/// Upstream compares only the low 32 bits.
static LogicalResult lowerSwitch(scf::IndexSwitchOp op,
                                 PatternRewriter &rewriter) {
  Block *before = op->getBlock();
  Block *after = rewriter.splitBlock(before, op->getIterator());
  for (Value result : op.getResults())
    after->addArgument(result.getType(), op.getLoc());

  auto inlineArm = [&](Region &arm) {
    Block *start = &arm.front();
    Operation *yield = start->getTerminator();
    rewriter.setInsertionPoint(yield);
    rewriter.replaceOpWithNewOp<cf::BranchOp>(yield, after,
                                              yield->getOperands());
    rewriter.inlineRegionBefore(arm, after);
    return start;
  };
  auto arms = llvm::map_to_vector(op.getCaseRegions(), inlineArm);
  Block *otherwise = inlineArm(op.getDefaultRegion());
  auto cases = llvm::map_to_vector(
      op.getCases(), [](int64_t value) { return APInt(64, value); });

  rewriter.setInsertionPointToEnd(before);
  Value key = arith::IndexCastOp::create(rewriter, op.getLoc(),
                                         rewriter.getI64Type(), op.getArg());
  cf::SwitchOp::create(rewriter, op.getLoc(), key, otherwise, ValueRange(),
                       cases, arms, SmallVector<ValueRange>(arms.size()));
  rewriter.replaceOp(op, after->getArguments());
  return success();
}

void prev::upstream::populateSCFLowerings(RewritePatternSet &patterns) {
  populateSCFToControlFlowConversionPatterns(patterns);
  patterns.add(lowerSwitch, kPreferred);
}

/// Upstream's formulas for `index` overflow near the least integer, and those
/// for `arith` do not.
template <typename IndexOp, typename ArithOp>
static LogicalResult lowerAsArith(IndexOp op, PatternRewriter &rewriter) {
  rewriter.replaceOpWithNewOp<ArithOp>(op, op.getLhs(), op.getRhs());
  return success();
}

/// Upstream's formula adds a -1 that has only 64 bits set.
static LogicalResult lowerWideFloor(arith::FloorDivSIOp op,
                                    PatternRewriter &rewriter) {
  using namespace mlir::arith;
  Type element = getElementTypeOrSelf(op.getType());
  if (!element.isInteger() || element.getIntOrFloatBitWidth() <= 64)
    return failure();
  ImplicitLocOpBuilder builder(op.getLoc(), rewriter);
  Value zero = ConstantOp::create(builder, builder.getZeroAttr(op.getType()));
  Value quotient = DivSIOp::create(builder, op.getLhs(), op.getRhs());
  Value isInexact =
      CmpIOp::create(builder, CmpIPredicate::ne, op.getLhs(),
                     MulIOp::create(builder, quotient, op.getRhs()));
  Value isNegative =
      CmpIOp::create(builder, CmpIPredicate::slt,
                     XOrIOp::create(builder, op.getLhs(), op.getRhs()), zero);
  rewriter.replaceOpWithNewOp<SubIOp>(
      op, quotient,
      ExtUIOp::create(builder, op.getType(),
                      AndIOp::create(builder, isInexact, isNegative)));
  return success();
}

void prev::upstream::populateDivisionLowerings(RewritePatternSet &patterns) {
  patterns.add(lowerWideFloor, kPreferred);
  patterns.add(lowerAsArith<index::CeilDivSOp, arith::CeilDivSIOp>, kPreferred);
  patterns.add(lowerAsArith<index::FloorDivSOp, arith::FloorDivSIOp>,
               kPreferred);
}

/// The translation to LLVM IR would cut each case to 64 bits.
void prev::upstream::narrowSwitch(Operation *op) {
  if (!isa<cf::SwitchOp, LLVM::SwitchOp>(op))
    return;
  Value wide = op->getOperand(0);
  auto cases = op->getAttrOfType<DenseIntElementsAttr>("case_values");
  if (wide.getType().getIntOrFloatBitWidth() <= 64)
    return;

  ImplicitLocOpBuilder builder(op->getLoc(), op);
  SmallVector<int32_t> numbers;
  Value number = arith::ConstantIntOp::create(builder, -1, /*width=*/32);
  for (int32_t i : llvm::seq<int32_t>(cases ? cases.size() : 0)) {
    Value matches = arith::CmpIOp::create(
        builder, arith::CmpIPredicate::eq, wide,
        arith::ConstantOp::create(builder, cases.getValues<IntegerAttr>()[i]));
    number = arith::SelectOp::create(
        builder, matches,
        arith::ConstantIntOp::create(builder, i, /*width=*/32), number);
    numbers.push_back(i);
  }
  op->setOperand(0, number);
  if (cases)
    op->setAttr("case_values", builder.getI32VectorAttr(numbers));
}

void prev::upstream::foldMetadata(Operation *op) {
  SmallVector<OpFoldResult> none;
  if (isa<memref::ExtractStridedMetadataOp>(op))
    while (succeeded(op->fold(none)))
      ;
}

/// `getDroppedDims` looks for the result's strides among the source's, as if
/// every step were 1.
void prev::upstream::splitSubView(Operation *op) {
  auto view = dyn_cast<memref::SubViewOp>(op);
  if (!view || view.getType().getRank() == view.getSourceType().getRank() ||
      llvm::all_of(view.getStaticStrides(),
                   [](int64_t step) { return step == 1; }))
    return;
  IRRewriter rewriter(view);
  SmallVector<OpFoldResult> sizes = view.getMixedSizes();
  Value whole = memref::SubViewOp::create(
      rewriter, view.getLoc(), view.getSource(), view.getMixedOffsets(), sizes,
      view.getMixedStrides());
  SmallVector<OpFoldResult> zeros(sizes.size(), rewriter.getIndexAttr(0));
  SmallVector<OpFoldResult> ones(sizes.size(), rewriter.getIndexAttr(1));
  rewriter.replaceOpWithNewOp<memref::SubViewOp>(view, view.getType(), whole,
                                                 zeros, sizes, ones);
}

namespace {

class SCFToControlFlow
    : public StandInPass<SCFToControlFlow, createSCFToControlFlowPass> {
public:
  SCFToControlFlow() = default;
  SCFToControlFlow(const SCFToControlFlow &other) : StandInPass(other) {}

private:
  void getDependentDialects(DialectRegistry &registry) const override {
    registry.insert<arith::ArithDialect, cf::ControlFlowDialect>();
  }

  void runOnOperation() override {
    // Setting a conversion up takes longer than a small function's walk.
    if (!getOperation()
             ->walk([](Operation *op) {
               return WalkResult(
                   failure(isa_and_present<scf::SCFDialect>(op->getDialect())));
             })
             .wasInterrupted())
      return markAllAnalysesPreserved();
    RewritePatternSet patterns(&getContext());
    populateSCFLowerings(patterns);
    ConversionTarget target(getContext());
    target.addIllegalOp<scf::ExecuteRegionOp, scf::ForallOp, scf::ForOp,
                        scf::IfOp, scf::IndexSwitchOp, scf::ParallelOp,
                        scf::WhileOp>();
    target.markUnknownOpDynamicallyLegal([](Operation *) { return true; });
    ConversionConfig config;
    config.allowPatternRollback = allowsRollback;
    if (failed(applyPartialConversion(getOperation(), target,
                                      std::move(patterns), config)))
      signalPassFailure();
  }

  Option<bool> allowsRollback{
      *this, "allow-pattern-rollback", llvm::cl::init(true),
      llvm::cl::desc("Let the conversion undo a pattern")};
};

} // namespace

std::unique_ptr<Pass> prev::upstream::createSCFToControlFlow() {
  return std::make_unique<SCFToControlFlow>();
}
