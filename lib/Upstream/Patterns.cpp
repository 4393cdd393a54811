//===- Patterns.cpp - The canonicalization patterns that we use -----------===//
//
// A pattern that a later LLVM adds is left out until it is listed here, and
// test/Upstream/patterns.mlir fails until then.
//
//===----------------------------------------------------------------------===//

#include "Upstream/Upstream.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Index/IR/IndexOps.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/Utils/StaticValueUtils.h"
#include "mlir/IR/PatternMatch.h"
#include "mlir/IR/TypeUtilities.h"
#include "llvm/ADT/StringExtras.h"

using namespace mlir;

//===----------------------------------------------------------------------===//
// Guards
//===----------------------------------------------------------------------===//

static bool never(Operation *) { return false; }

static bool promisesNothing(Operation *op) {
  auto flags = dyn_cast<arith::ArithIntegerOverflowFlagsInterface>(op);
  return !(flags && (flags.hasNoSignedWrap() || flags.hasNoUnsignedWrap())) &&
         !op->hasAttr("isExact");
}

/// The patterns hand `nsw`, `nuw` and `exact` on to ops of which they are
/// false.
static bool hasNoFlags(Operation *op) {
  return promisesNothing(op) &&
         llvm::all_of(op->getOperands(), [](Value operand) {
           Operation *source = operand.getDefiningOp();
           return !source || promisesNothing(source);
         });
}

/// A cast there and back gives the same value only if it loses no bits.
static bool losesNoBits(Operation *op) {
  auto getWidth = [](Value value) {
    Type type = getElementTypeOrSelf(value);
    return type.isIndex() ? 64 : type.getIntOrFloatBitWidth();
  };
  return getWidth(op->getOperand(0)) >= getWidth(op->getResult(0));
}

/// `x - y > 0` is not `x > y`, as the difference wraps.
static bool testsEquality(Operation *op) {
  index::IndexCmpPredicate predicate = cast<index::CmpOp>(op).getPred();
  return predicate == index::IndexCmpPredicate::EQ ||
         predicate == index::IndexCmpPredicate::NE;
}

/// These patterns are right, but look at all of an op's regions and results
/// again after each rewrite inside it.
static bool isNarrow(Operation *op) {
  constexpr unsigned kMaxWidth = 256;
  return op->getNumRegions() + op->getNumResults() <= kMaxWidth;
}

/// Upstream counts iterations in the bounds' own type, as a signed number.
static bool canCountSteps(OpFoldResult lower, OpFoldResult upper,
                          OpFoldResult step, bool isUnsigned) {
  auto from = getConstantAPIntValue(lower), to = getConstantAPIntValue(upper);
  if (auto stride = getConstantAPIntValue(step);
      stride && !stride->first.isStrictlyPositive())
    return false;
  if (!from || !to) {
    auto bound = dyn_cast<Value>(upper);
    return lower == upper || !bound || !bound.getDefiningOp<arith::AddIOp>();
  }
  bool overflows = false;
  (void)to->first.ssub_ov(from->first, overflows);
  return !overflows &&
         !(isUnsigned && (from->first.isNegative() || to->first.isNegative()));
}

static bool isCountedRight(Operation *op) {
  auto loop = cast<LoopLikeOpInterface>(op);
  auto plain = dyn_cast<scf::ForOp>(op);
  SmallVector<OpFoldResult> lowers = *loop.getLoopLowerBounds();
  SmallVector<OpFoldResult> uppers = *loop.getLoopUpperBounds();
  SmallVector<OpFoldResult> steps = *loop.getLoopSteps();
  return llvm::all_of(llvm::seq(lowers.size()), [&](size_t i) {
    return canCountSteps(lowers[i], uppers[i], steps[i],
                         plain && plain.getUnsignedCmp());
  });
}

//===----------------------------------------------------------------------===//
// The list
//===----------------------------------------------------------------------===//

using prev::upstream::Guard;

namespace {
struct Review {
  /// The op that the patterns start from.
  StringLiteral root;
  /// A pattern without a name is `_`, so that these are at least counted.
  StringLiteral names;
  /// Returns true if they are right for this op. If null, they always are.
  Guard guard = nullptr;
};
} // namespace

constexpr StringLiteral kUpstreamDialects[] = {
    "arith", "builtin", "cf", "func", "index", "llvm", "memref", "scf", "ub"};

constexpr StringLiteral kUnusedValues =
    "MakeRegionBranchOpSuccessorInputsDead RemoveDuplicateSuccessorInputUses "
    "RemoveDeadRegionBranchOpSuccessorInputs";

/// An op with a guard must be listed in MendedOps.cpp too.
constexpr Review kReviews[] = {
    {"arith.addi",
     "AddIAddConstant AddISubConstantRHS AddISubConstantLHS "
     "AddIMulNegativeOneRhs AddIMulNegativeOneLhs",
     hasNoFlags},
    {"arith.addui_extended", "AddUIExtendedToAddI"},
    {"arith.andi", "AndOfExtUI AndOfExtSI"},
    {"arith.bitcast", "BitcastOfBitcast"},
    {"arith.cmpf", "CmpFIntToFPConst"},
    {"arith.cmpi", "CmpIExtSI CmpIExtUI"},
    {"arith.divf", "DivFOfNegF"},
    {"arith.extsi", "ExtSIOfExtUI"},
    {"arith.index_cast", "IndexCastOfExtSI"},
    {"arith.index_cast", "IndexCastOfIndexCast", losesNoBits},
    {"arith.index_castui", "IndexCastUIOfExtUI"},
    {"arith.index_castui", "IndexCastUIOfIndexCastUI", losesNoBits},
    {"arith.mulf", "MulFOfNegF"},
    {"arith.muli", "MulIMulIConstant", hasNoFlags},
    {"arith.mulsi_extended", "MulSIExtendedToMulI MulSIExtendedRHSOne"},
    {"arith.mului_extended", "MulUIExtendedToMulI"},
    {"arith.ori", "OrOfExtUI OrOfExtSI"},
    {"arith.select", "RedundantSelectFalse RedundantSelectTrue SelectNotCond "
                     "SelectI1ToNot SelectToExtUI"},
    {"arith.subi",
     "SubIRHSAddConstant SubILHSAddConstant SubIRHSSubConstantRHS "
     "SubIRHSSubConstantLHS SubILHSSubConstantRHS SubILHSSubConstantLHS "
     "SubISubILHSRHSLHS",
     hasNoFlags},
    // Rounding once is not rounding twice.
    {"arith.truncf", "TruncFSIToFPToSIToFP TruncFUIToFPToUIToFP", never},
    {"arith.trunci", "TruncIExtSIToExtSI TruncIExtUIToExtUI"},
    {"arith.trunci", "TruncIShrSIToTrunciShrUI", hasNoFlags},
    {"arith.xori", "XOrINotCmpI XOrIOfExtUI XOrIOfExtSI"},

    {"cf.assert", "_"},
    {"cf.br", "_"},
    {"cf.cond_br", "SimplifyConstCondBranchPred SimplifyPassThroughCondBranch "
                   "SimplifyCondBranchIdenticalSuccessors "
                   "SimplifyCondBranchFromCondBranchOnSameCondition "
                   "CondBranchTruthPropagation DropUnreachableCondBranch"},
    {"cf.switch", "_ _ _ _ _ _"},
    {"func.call_indirect", "_"},

    {"index.add", "_"},
    {"index.and", "_"},
    {"index.cmp", "_", testsEquality},
    {"index.maxs", "_"},
    {"index.maxu", "_"},
    {"index.mins", "_"},
    {"index.minu", "_"},
    {"index.mul", "_"},
    {"index.or", "_"},
    {"index.xor", "_"},

    {"memref.alloc", "SimplifyAllocConst SimplifyDeadAlloc"},
    {"memref.alloca", "SimplifyAllocConst SimplifyDeadAlloc"},
    {"memref.alloca_scope", "AllocaScopeInliner AllocaScopeHoister"},
    {"memref.collapse_shape",
     "ComposeReassociativeReshapeOps ComposeCollapseOfExpandOp "
     "CollapseShapeOpMemRefCastFolder"},
    {"memref.copy", "FoldEmptyCopy FoldSelfCopy"},
    {"memref.dim", "DimOfMemRefReshape"},
    {"memref.expand_shape",
     "ComposeReassociativeReshapeOps ComposeExpandOfCollapseOp "
     "ExpandShapeOpMemRefCastFolder"},
    {"memref.realloc", "SimplifyDeadAlloc"},
    {"memref.reinterpret_cast", "ReinterpretCastOpExtractStridedMetadataFolder "
                                "ReinterpretCastOpConstantFolder"},
    {"memref.subview", "OpWithOffsetSizesAndStridesConstantArgumentFolder "
                       "SubViewOpMemRefCastFolder TrivialSubViewOpFolder"},
    {"memref.view", "ViewOpShapeFolder ViewOpMemrefCastFolder"},

    {"scf.execute_region", kUnusedValues, isNarrow},
    {"scf.execute_region",
     "SingleBlockExecuteInliner MultiBlockExecuteInliner"},
    {"scf.for", kUnusedValues, isNarrow},
    {"scf.for", "ForOpTensorCastFolder"},
    {"scf.for", "SimplifyTrivialLoops", isCountedRight},
    {"scf.forall", "FoldTensorCastOfOutputIntoForallOp "
                   "ForallOpControlOperandsFolder ForallOpIterArgsFolder"},
    {"scf.forall",
     "ForallOpSingleOrZeroIterationDimsFolder "
     "ForallOpReplaceConstantInductionVar",
     isCountedRight},
    {"scf.if", kUnusedValues, isNarrow},
    {"scf.if", "CombineIfs ConditionPropagation ConvertTrivialIfToSelect "
               "RemoveEmptyElseBranch RemoveStaticCondition "
               "ReplaceIfYieldWithConditionOrValue"},
    // It branches on the inner condition, which may be poison unless the outer
    // one holds.
    {"scf.if", "CombineNestedIfs", never},
    {"scf.index_switch", kUnusedValues, isNarrow},
    {"scf.index_switch", "FoldConstantCase"},
    {"scf.parallel", "MergeNestedParallelLoops"},
    {"scf.parallel", "ParallelOpSingleOrZeroIterationDimsFolder",
     isCountedRight},
    {"scf.while", kUnusedValues, isNarrow},
    {"scf.while", "WhileConditionTruth WhileCmpCond WhileOpAlignBeforeArgs"},
    // It misses a result that is handed on twice, or that is used elsewhere.
    {"scf.while", "WhileMoveIfDown", never},
    {"tensor.dim", "DimOfForallOp"}};

/// Returns the name of a pattern's class, without namespaces and parameters.
static StringRef getShortName(const Pattern &pattern) {
  StringRef name = pattern.getDebugName().split('<').first;
  return name.empty() ? "_" : name.substr(name.rfind(':') + 1);
}

static const Review *findReview(const Pattern &pattern) {
  std::optional<OperationName> root = pattern.getRootKind();
  const Review *found = llvm::find_if(kReviews, [&](const Review &review) {
    return root && review.root == root->getStringRef() &&
           llvm::is_contained(llvm::split(review.names, ' '),
                              getShortName(pattern));
  });
  return found == std::end(kReviews) ? nullptr : found;
}

//===----------------------------------------------------------------------===//
// Applying it
//===----------------------------------------------------------------------===//

namespace {

class GuardedPattern : public RewritePattern {
public:
  GuardedPattern(std::unique_ptr<RewritePattern> pattern, Guard guard)
      : RewritePattern(pattern->getRootKind()->getStringRef(),
                       pattern->getBenefit(), pattern->getContext()),
        inner(std::move(pattern)), guard(guard) {
    setDebugName(inner->getDebugName());
  }

  LogicalResult matchAndRewrite(Operation *op,
                                PatternRewriter &rewriter) const override {
    return guard(op) ? inner->matchAndRewrite(op, rewriter) : failure();
  }

private:
  std::unique_ptr<RewritePattern> inner;
  Guard guard;
};

} // namespace

std::unique_ptr<RewritePattern>
prev::upstream::guardPattern(std::unique_ptr<RewritePattern> pattern,
                             Guard guard) {
  return std::make_unique<GuardedPattern>(std::move(pattern), guard);
}

void prev::upstream::guardPatterns(RewritePatternSet &patterns) {
  for (std::unique_ptr<RewritePattern> &pattern : patterns.getNativePatterns())
    if (const Review *review = findReview(*pattern); review && review->guard)
      pattern = guardPattern(std::move(pattern), review->guard);
}

/// If there is a new pattern without a name, it could be any of them.
static unsigned moveReviewed(RewritePatternSet &from, RewritePatternSet &to) {
  auto &patterns = from.getNativePatterns();
  size_t unnamed = llvm::count_if(patterns, [](const auto &pattern) {
    return pattern->getDebugName().empty();
  });
  unsigned leftOut = 0;
  for (std::unique_ptr<RewritePattern> &pattern : patterns) {
    const Review *review = findReview(*pattern);
    if (review && (!pattern->getDebugName().empty() ||
                   unnamed <= review->names.count('_')))
      to.add(std::move(pattern));
    else
      ++leftOut;
  }
  return leftOut;
}

unsigned prev::upstream::populateReviewedPatterns(RewritePatternSet &patterns) {
  MLIRContext *context = patterns.getContext();
  unsigned leftOut = 0;
  auto add = [&](StringRef dialect,
                 function_ref<void(RewritePatternSet &)> populate) {
    if (!llvm::is_contained(kUpstreamDialects, dialect))
      return populate(patterns);
    RewritePatternSet offered(context);
    populate(offered);
    leftOut += moveReviewed(offered, patterns);
  };
  for (Dialect *dialect : context->getLoadedDialects())
    add(dialect->getNamespace(), [&](RewritePatternSet &set) {
      dialect->getCanonicalizationPatterns(set);
    });
  for (RegisteredOperationName op : context->getRegisteredOperations())
    add(op.getDialectNamespace(), [&](RewritePatternSet &set) {
      op.getCanonicalizationPatterns(set, context);
    });
  return leftOut;
}
