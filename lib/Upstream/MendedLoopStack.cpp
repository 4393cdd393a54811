//===- MendedLoopStack.cpp - Corrections to affine and vector ops ---------===//

#include "Upstream/Mending.h"
#include "Upstream/Upstream.h"

#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/Dialect/Utils/StaticValueUtils.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
#include "mlir/IR/IntegerSet.h"
#include "llvm/ADT/SetVector.h"

using namespace mlir;
using namespace prev::upstream;

/// Returns false if the op multiplies or divides by a variable.
static bool isPurelyAffine(Operation *op) {
  auto isPure = [](AffineExpr expr) { return expr.isPureAffine(); };
  return llvm::all_of(op->getAttrDictionary(), [&](NamedAttribute entry) {
    if (auto set = dyn_cast<IntegerSetAttr>(entry.getValue()))
      return llvm::all_of(set.getValue().getConstraints(), isPure);
    auto map = dyn_cast<AffineMapAttr>(entry.getValue());
    return !map || llvm::all_of(map.getValue().getResults(), isPure);
  });
}

/// On any other map, upstream's simplifier may crash or never end. It first
/// takes in the maps that compute the operands.
static bool staysPurelyAffine(Operation *root) {
  llvm::SmallSetVector<Operation *, 8> ops;
  ops.insert(root);
  for (size_t done = 0; done < ops.size(); ++done)
    for (Value operand : ops[done]->getOperands())
      if (Operation *source = operand.getDefiningOp();
          isa_and_present<affine::AffineApplyOp, affine::AffineMaxOp,
                          affine::AffineMinOp>(source))
        ops.insert(source);
  return llvm::all_of(ops, isPurelyAffine);
}

static bool hasConstantBasis(Operation *op) {
  return op->getNumOperands() == 1;
}

/// Upstream looks only at the dimensions that the slice lists.
static bool slicesPlainly(Operation *op) {
  auto slice = cast<vector::ExtractStridedSliceOp>(op);
  return static_cast<int64_t>(slice.getOffsets().size()) ==
             slice.getSourceVectorType().getRank() ||
         !slice.getSource().getDefiningOp<vector::InsertStridedSliceOp>();
}

/// A rewrite may put ops in a mask that cannot stand there.
static bool isUnmasked(Operation *op) {
  return !isa_and_present<vector::MaskOp>(op->getParentOp());
}

/// Upstream adds the length of the vector to an index, which may overflow.
template <typename TransferOp>
static bool hasModestIndices(Operation *op) {
  return llvm::all_of(cast<TransferOp>(op).getIndices(), [](Value index) {
    return llvm::isInt<63>(getConstantIntValue(index).value_or(0));
  });
}

static bool never(Operation *) { return false; }

/// Without an operand, it would take the next op's result for one.
static bool readsBack(vector::PrintOp op) {
  return op.getSource() || op.getStringLiteral() ||
         op.getPunctuation() != vector::PrintPunctuation::NewLine;
}

namespace prev::upstream {

template <Guard IsSafe>
struct Rewritten {
  /// Folds the op, and applies its patterns, only if `IsSafe`.
  template <typename OpT>
  struct IfSafe : OpT {
    using OpT::OpT;

    static void getCanonicalizationPatterns(RewritePatternSet &patterns,
                                            MLIRContext *context) {
      RewritePatternSet own(context);
      OpT::getCanonicalizationPatterns(own, context);
      // One that starts from another op would get round the guard.
      for (std::unique_ptr<RewritePattern> &pattern : own.getNativePatterns())
        if (pattern->getRootKind() == upstream::getName<OpT>(context))
          patterns.add(guardPattern(std::move(pattern), IsSafe));
    }

    static OperationName::FoldHookFn getFoldHookFn() {
      return [](Operation *op, ArrayRef<Attribute> operands,
                SmallVectorImpl<OpFoldResult> &results) {
        return IsSafe(op)
                   ? RegisteredOperationName::Model<OpT>(op->getDialect())
                         .foldHook(op, operands, results)
                   : failure();
      };
    }
  };
};

} // namespace prev::upstream

template <Guard IsSafe, typename... Ops>
static void limitRewrites(MLIRContext *context) {
  mend<Rewritten<IsSafe>::template IfSafe, Ops...>(context);
}

template <typename OpT>
using WithReadablePrint = WithReadableText<OpT, readsBack>;

/// CSE would put an equal op without a mask in the place of a masked one. It
/// does not do that to an op that reads.
template <typename... Ops>
static void keepInsideMasks(MLIRContext *context) {
  for (OperationName name : {prev::upstream::getName<Ops>(context)...})
    name.getInterface<MemoryEffectOpInterface>()->getEffects =
        [](const MemoryEffectOpInterface::Concept *, Operation *op,
           SmallVectorImpl<MemoryEffects::EffectInstance> &effects) {
          if (!isUnmasked(op))
            effects.emplace_back(MemoryEffects::Read::get());
        };
}

static void mendAffine(MLIRContext *context, affine::AffineDialect *) {
  using namespace mlir::affine;
  limitRewrites<staysPurelyAffine, AffineApplyOp, AffineForOp, AffineIfOp,
                AffineLoadOp, AffineMaxOp, AffineMinOp, AffineParallelOp,
                AffinePrefetchOp, AffineStoreOp, AffineVectorLoadOp,
                AffineVectorStoreOp>(context);
  // Only a map that is not purely affine can divide by zero.
  limitSpeculation<isPurelyAffine, AffineApplyOp, AffineMaxOp, AffineMinOp>(
      context);
  limitSpeculation<hasConstantBasis, AffineDelinearizeIndexOp>(context);
  limitSpeculation<isNeverSafe, AffineForOp, AffineIfOp, AffineParallelOp>(
      context);
}

static void mendVector(MLIRContext *context, vector::VectorDialect *) {
  using namespace mlir::vector;
  // Their rewrites forget the mask, the kind or the value to start from.
  limitRewrites<never, ContractionOp, MultiDimReductionOp, ReductionOp>(
      context);
  limitRewrites<slicesPlainly, ExtractStridedSliceOp>(context);
  limitRewrites<isUnmasked, GatherOp>(context);
  limitRewrites<hasModestIndices<TransferReadOp>, TransferReadOp>(context);
  limitRewrites<hasModestIndices<TransferWriteOp>, TransferWriteOp>(context);
  keepInsideMasks<ContractionOp, MultiDimReductionOp, OuterProductOp,
                  ReductionOp>(context);
  mend<WithReadablePrint, PrintOp>(context);
}

void prev::upstream::registerMendedLoopStack(DialectRegistry &registry) {
  registry.addExtension(mendAffine);
  registry.addExtension(mendVector);
}
