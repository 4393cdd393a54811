//===- MendedOps.cpp - Corrections to the definitions of ops --------------===//
//
// Any pass may fold an op, ask for its patterns or hoist it: a conversion, the
// inliner, a user's plugin. So what is wrong is corrected in the op itself, as
// its dialect is loaded.
//
//===----------------------------------------------------------------------===//

#include "Upstream/Mending.h"
#include "Upstream/Upstream.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Index/IR/IndexDialect.h"
#include "mlir/Dialect/Index/IR/IndexOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/PatternMatch.h"

#include <set>

using namespace mlir;

//===----------------------------------------------------------------------===//
// Folds, printers and verifiers
//===----------------------------------------------------------------------===//

/// Upstream skips the inner of two truncations, and keeps the outer's flags.
static OpFoldResult foldSoundly(arith::TruncIOp op,
                                arith::TruncIOp::FoldAdaptor operands) {
  if (auto inner = op.getIn().getDefiningOp<arith::TruncIOp>())
    op.setOverflowFlags(op.getOverflowFlags() & inner.getOverflowFlags());
  return op.fold(operands);
}

/// Upstream negates the dividend.
static OpFoldResult foldSoundly(index::CeilDivSOp op,
                                index::CeilDivSOp::FoldAdaptor operands) {
  auto dividend = dyn_cast_if_present<IntegerAttr>(operands.getLhs());
  return dividend && dividend.getValue().isMinSignedValue() ? OpFoldResult()
                                                            : op.fold(operands);
}

/// `cf.switch` prints a case as unsigned, and both read it as an `int64_t`.
/// Neither reads an operand such as `%0#1`.
template <typename SwitchOp>
static bool readsBack(SwitchOp op) {
  if (llvm::any_of(op->getOperands().drop_front(), [](Value operand) {
        Operation *source = operand.getDefiningOp();
        return source && source->getNumResults() > 1;
      }))
    return false;
  DenseIntElementsAttr cases = op.getCaseValuesAttr();
  return !cases || llvm::all_of(cases, [](const APInt &value) {
    return std::is_same_v<SwitchOp, cf::SwitchOp> ? value.isIntN(63)
                                                  : value.isSignedIntN(64);
  });
}

static bool areDistinct(ArrayRef<int64_t> cases) {
  return std::set(cases.begin(), cases.end()).size() == cases.size();
}

namespace prev::upstream {

template <typename OpT>
struct WithGuards : OpT {
  using OpT::OpT;

  static void getCanonicalizationPatterns(RewritePatternSet &patterns,
                                          MLIRContext *context) {
    RewritePatternSet own(context);
    OpT::getCanonicalizationPatterns(own, context);
    guardPatterns(own);
    for (std::unique_ptr<RewritePattern> &pattern : own.getNativePatterns())
      patterns.add(std::move(pattern));
  }
};

template <typename OpT>
struct WithSoundFold : WithGuards<OpT> {
  using WithGuards<OpT>::WithGuards;

  static OperationName::FoldHookFn getFoldHookFn() {
    return [](Operation *op, ArrayRef<Attribute> operands,
              SmallVectorImpl<OpFoldResult> &results) {
      auto typed = cast<OpT>(op);
      OpFoldResult folded = foldSoundly(typed, {operands, typed});
      // The op's own result means that it has changed in place.
      if (folded && folded != OpFoldResult(typed.getResult()))
        results.push_back(folded);
      return success(static_cast<bool>(folded));
    };
  }
};

/// Upstream puts the cases in a hash table, where some numbers mean "empty".
template <typename OpT>
struct WithAnyCases : WithGuards<OpT> {
  using WithGuards<OpT>::WithGuards;

  static OperationName::VerifyInvariantsFn getVerifyInvariantsFn() {
    return [](Operation *op) {
      auto typed = cast<OpT>(op);
      DenseI64ArrayAttr cases = typed.getCasesAttr();
      if (cases && areDistinct(cases))
        typed.setCases(llvm::to_vector(llvm::seq<int64_t>(cases.size())));
      LogicalResult result =
          RegisteredOperationName::Model<OpT>(op->getDialect())
              .verifyInvariants(op);
      typed.setCasesAttr(cases);
      return result;
    };
  }
};

} // namespace prev::upstream

using namespace prev::upstream;

template <typename SwitchOp>
using WithReadableCases = WithReadableText<SwitchOp, readsBack<SwitchOp>>;

//===----------------------------------------------------------------------===//
// Speculation
//===----------------------------------------------------------------------===//

static bool hasSafeDivisor(Operation *op) {
  APInt divisor;
  return matchPattern(op->getOperand(1), m_ConstantInt(&divisor)) &&
         !divisor.isZero() && !divisor.isAllOnes();
}

//===----------------------------------------------------------------------===//
// The ops
//===----------------------------------------------------------------------===//

static void mendArith(MLIRContext *context, arith::ArithDialect *) {
  using namespace mlir::arith;
  mend<WithGuards, AddIOp, IndexCastOp, IndexCastUIOp, MulIOp, SubIOp,
       TruncFOp>(context);
  mend<WithSoundFold, TruncIOp>(context);
  limitSpeculation<hasSafeDivisor, FloorDivSIOp, RemSIOp, RemUIOp>(context);
}

static void mendControlFlow(MLIRContext *context, cf::ControlFlowDialect *) {
  mend<WithReadableCases, cf::SwitchOp>(context);
}

static void mendIndex(MLIRContext *context, index::IndexDialect *) {
  mend<WithGuards, index::CmpOp>(context);
  mend<WithSoundFold, index::CeilDivSOp>(context);
}

static void mendLLVM(MLIRContext *context, LLVM::LLVMDialect *) {
  mend<WithReadableCases, LLVM::SwitchOp>(context);
  limitSpeculation<hasSafeDivisor, LLVM::SRemOp, LLVM::URemOp>(context);
}

static void mendSCF(MLIRContext *context, scf::SCFDialect *) {
  using namespace mlir::scf;
  mend<WithGuards, ExecuteRegionOp, ForallOp, ForOp, IfOp, ParallelOp, WhileOp>(
      context);
  mend<WithAnyCases, IndexSwitchOp>(context);
  limitSpeculation<isNeverSafe, ForOp, IfOp>(context);
}

void prev::upstream::registerMendedOps(DialectRegistry &registry) {
  registry.addExtension(mendArith);
  registry.addExtension(mendControlFlow);
  registry.addExtension(mendIndex);
  registry.addExtension(mendLLVM);
  registry.addExtension(mendSCF);
  registerMendedLoopStack(registry);
}
