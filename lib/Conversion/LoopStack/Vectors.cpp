//===- Vectors.cpp - Leaves only the vector ops of LLVM -------------------===//

#include "Analysis/VectorOps.h"
#include "Conversion/Globals.h"
#include "Conversion/LoopStack/LoopStack.h"
#include "LLVMIR/Bridge.h"
#include "Support/Symbols.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Arith/Utils/Utils.h"
#include "mlir/Dialect/Vector/Transforms/LoweringPatterns.h"
#include "mlir/IR/TypeUtilities.h"
#include "mlir/Transforms/GreedyPatternRewriteDriver.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace mlir::vector;
using namespace prev;

//===----------------------------------------------------------------------===//
// Printing
//===----------------------------------------------------------------------===//

static Value widenForPrinting(ImplicitLocOpBuilder &builder, Value element) {
  Type type = element.getType();
  if (isa<FloatType>(type))
    return type.isF64()
               ? element
               : arith::ExtFOp::create(builder, builder.getF64Type(), element);
  Type word = builder.getI64Type();
  if (type.isIndex())
    return arith::IndexCastOp::create(builder, word, element);
  if (!type.isSignlessInteger())
    element = UnrealizedConversionCastOp::create(
                  builder, builder.getIntegerType(type.getIntOrFloatBitWidth()),
                  element)
                  .getResult(0);
  if (type.isInteger(64))
    return element;
  if (getPrintedFormat(type) == "%ld")
    return arith::ExtSIOp::create(builder, word, element);
  return arith::ExtUIOp::create(builder, word, element);
}

static void lowerPrint(PrintOp op, SymbolTable &symbols) {
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  SmallVector<Value> elements;
  if (op.getSource())
    elements = takeApart(builder, op.getSource());
  std::string format;
  for (auto [index, text] : llvm::enumerate(getPrintedTexts(op))) {
    for (char c : text)
      format.append(c == '%' ? 2 : 1, c);
    if (index < elements.size())
      format += getPrintedFormat(elements[index].getType());
  }

  LLVM::GlobalOp global =
      createCString(op.getLoc(), qualifyName("vector", "format"), format);
  symbols.insert(global);
  SmallVector<Value> arguments = {LLVM::AddressOfOp::create(builder, global)};
  for (Value element : elements)
    arguments.push_back(widenForPrinting(builder, element));
  auto type = LLVM::LLVMFunctionType::get(
      builder.getI32Type(), arguments.front().getType(), /*isVarArg=*/true);
  LLVM::CallOp::create(builder, declareHelper(symbols, "printf", type),
                       arguments);
  op.erase();
}

//===----------------------------------------------------------------------===//
// Masks and positions
//===----------------------------------------------------------------------===//

/// The op inside then need not know what the lanes outside the mask get.
static void selectPassThrough(MaskOp op) {
  Value others = op.getPassthru();
  if (!others || op.getMask().getType().getShape() !=
                     cast<VectorType>(others.getType()).getShape())
    return;
  op.getPassthruMutable().clear();
  OpBuilder builder(op.getContext());
  builder.setInsertionPointAfter(op);
  auto choice = arith::SelectOp::create(builder, op.getLoc(), op.getMask(),
                                        op.getResult(0), others);
  op.getResult(0).replaceAllUsesExcept(choice, choice);
}

/// Upstream would forget the gather's own mask, and what other lanes get.
static bool unmaskGather(Operation *op) {
  auto [inner, outerMask] = unwrapMask(op);
  auto gather = dyn_cast_if_present<GatherOp>(inner);
  if (!gather || !outerMask)
    return false;
  gather->moveBefore(op);
  OpBuilder builder(gather);
  gather.getMaskMutable().assign(arith::AndIOp::create(
      builder, op->getLoc(), outerMask, gather.getMask()));
  op->replaceAllUsesWith(gather);
  op->erase();
  return true;
}

/// Upstream takes the mark of an open row for a row's number.
static void closeRows(ShuffleOp op) {
  op.setMask(llvm::map_to_vector(
      op.getMask(), [](int64_t row) { return std::max<int64_t>(row, 0); }));
}

static void flattenOperands(ScatterOp op) {
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  for (OpOperand &operand : op->getOpOperands())
    if (isa<VectorType>(operand.get().getType()))
      operand.set(flatten(builder, operand.get()));
}

/// LLVM can choose an element of a row at run time, but not a row.
template <typename PartOp>
static void flattenChoice(PartOp op) {
  constexpr bool kInserts = std::is_same_v<PartOp, InsertOp>;
  auto whole = cast<TypedValue<VectorType>>(op->getOperand(kInserts));
  VectorType type = whole.getType();
  if (type.getRank() < 2 || !op.hasDynamicPosition())
    return;
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  Value flat = flatten(builder, whole);
  auto getIndex = [&](OpFoldResult index) {
    return getValueOrCreateConstantIndexOp(builder, op.getLoc(), index);
  };
  Value first = getIndex(builder.getIndexAttr(0));
  int64_t length = type.getNumElements();
  for (auto [index, size] : llvm::zip(op.getMixedPosition(), type.getShape())) {
    Value stride = getIndex(builder.getIndexAttr(length /= size));
    first = arith::AddIOp::create(
        builder, first,
        arith::MulIOp::create(builder, getIndex(index), stride));
  }

  SmallVector<Value> lanes;
  if (kInserts)
    lanes = takeApart(builder, op->getOperand(0));
  for (int64_t lane : llvm::seq(length)) {
    OpFoldResult place = builder.createOrFold<arith::AddIOp>(
        first, getIndex(builder.getIndexAttr(lane)));
    if (kInserts)
      flat = InsertOp::create(builder, lanes[lane], flat, place);
    else
      lanes.push_back(ExtractOp::create(builder, flat, place));
  }
  Value result = lanes.front();
  if (kInserts)
    result = ShapeCastOp::create(builder, type, flat);
  else if (isa<VectorType>(op.getType()))
    result = FromElementsOp::create(builder, op.getType(), lanes);
  op->replaceAllUsesWith(ValueRange(result));
  op.erase();
}

//===----------------------------------------------------------------------===//
// The whole
//===----------------------------------------------------------------------===//

static void lowerByOwnRules(Operation *op, SymbolTable &symbols) {
  auto module = cast<ModuleOp>(symbols.getOp());
  // The lanes of a cast then come in the same order on every target.
  if (isa<BitCastOp>(op) && !getStatedByteOrder(module))
    stateByteOrder(module, llvm::endianness::little);
  if (auto masking = dyn_cast<MaskOp>(op))
    selectPassThrough(masking);
  llvm::TypeSwitch<Operation *>(op)
      .Case([&](PrintOp print) { lowerPrint(print, symbols); })
      .Case(closeRows)
      .Case(flattenOperands)
      .Case<ExtractOp, InsertOp>([](auto part) { flattenChoice(part); })
      .Default([](Operation *other) {
        if (!unmaskGather(other) && !lowerVectorAccess(other))
          lowerVectorReduction(other);
      });
}

static void populateUpstreamRules(RewritePatternSet &patterns) {
  MaskOp::getCanonicalizationPatterns(patterns, patterns.getContext());
  populateVectorBitCastLoweringPatterns(patterns);
  populateVectorBroadcastLoweringPatterns(patterns);
  populateVectorFromElementsUnrollPatterns(patterns);
  populateVectorGatherLoweringPatterns(patterns);
  populateVectorInsertExtractStridedSliceTransforms(patterns);
  populateVectorInterleaveLoweringPatterns(patterns);
  populateVectorMaskLoweringPatternsForSideEffectingOps(patterns);
  populateVectorMaskMaterializationPatterns(patterns,
                                            /*force32BitVectorIndices=*/false);
  populateVectorMaskOpLoweringPatterns(patterns);
  populateVectorScanLoweringPatterns(patterns);
  populateVectorShapeCastLoweringPatterns(patterns);
  populateVectorStepLoweringPatterns(patterns);
  populateVectorToElementsUnrollPatterns(patterns);
  populateVectorTransposeLoweringPatterns(patterns,
                                          VectorTransposeLowering::EltWise);
}

static SmallVector<Operation *> findVectorOps(ModuleOp module) {
  SmallVector<Operation *> ops;
  module.walk([&](Operation *op) {
    if (isa_and_present<VectorDialect>(op->getDialect()))
      ops.push_back(op);
  });
  return ops;
}

LogicalResult prev::lowerVectorOps(ModuleOp module, SymbolTable &symbols) {
  SmallVector<Operation *> ops = findVectorOps(module);
  if (ops.empty())
    return success();
  for (Operation *op : ops)
    if (StringRef problem = describeIfUnsupported(op); !problem.empty())
      return op->emitOpError() << problem;
  for (Operation *op : ops)
    lowerByOwnRules(op, symbols);

  RewritePatternSet patterns(module.getContext());
  populateUpstreamRules(patterns);
  // What is left over is reported by the conversion to the LLVM dialect.
  std::ignore =
      applyOpPatternsGreedily(findVectorOps(module), std::move(patterns),
                              GreedyRewriteConfig().setStrictness(
                                  GreedyRewriteStrictness::ExistingAndNewOps));
  return success();
}
