//===- MendedOps.cpp - Corrections to the definitions of ops --------------===//
//
// Any pass may fold an op, ask for its patterns or hoist it: a conversion, the
// inliner, a user's plugin. So what is wrong is corrected in the op itself, as
// its dialect is loaded.
//
//===----------------------------------------------------------------------===//

#include "Upstream/Upstream.h"

#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Index/IR/IndexDialect.h"
#include "mlir/Dialect/Index/IR/IndexOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"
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

/// Without an operand, it would take the next op's result for one.
static bool readsBack(vector::PrintOp op) {
  return op.getSource() || op.getStringLiteral() ||
         op.getPunctuation() != vector::PrintPunctuation::NewLine;
}

static bool areDistinct(ArrayRef<int64_t> cases) {
  return std::set(cases.begin(), cases.end()).size() == cases.size();
}

namespace prev::upstream {

// Each of these hides a static member, by which MLIR finds a hook of the op.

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

template <typename OpT>
struct WithoutRewrites : OpT {
  using OpT::OpT;

  static void getCanonicalizationPatterns(RewritePatternSet &, MLIRContext *) {}
  static OperationName::FoldHookFn getFoldHookFn() {
    return [](Operation *, ArrayRef<Attribute>,
              SmallVectorImpl<OpFoldResult> &) { return failure(); };
  }
};

template <typename OpT>
struct WithReadableText : OpT {
  using OpT::OpT;

  static OperationName::PrintAssemblyFn getPrintAssemblyFn() {
    return [](Operation *op, OpAsmPrinter &printer, StringRef dialect) {
      if (!readsBack(cast<OpT>(op)))
        return printer.printGenericOp(op);
      OpT::printOpName(op, printer, dialect);
      cast<OpT>(op).print(printer);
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

namespace {

template <typename OpT, template <typename> class Mended>
struct MendedModel : RegisteredOperationName::Model<Mended<OpT>> {
  MendedModel(Dialect *dialect, detail::InterfaceMap interfaces,
              ArrayRef<StringAttr> attributeNames)
      : RegisteredOperationName::Model<Mended<OpT>>(dialect) {
    this->typeID = TypeID::get<OpT>();
    this->interfaceMap = std::move(interfaces);
    this->attributeNames = attributeNames;
  }
};

} // namespace

template <typename OpT>
static OperationName getName(MLIRContext *context) {
  return *RegisteredOperationName::lookup(TypeID::get<OpT>(), context);
}

/// MLIR cannot register an op twice, and every op of this name points to its
/// model. So the new model is built in the very place of the old.
template <typename OpT, template <typename> class Mended>
static void replaceModel(MLIRContext *context) {
  using Model = MendedModel<OpT, Mended>;
  static_assert(sizeof(Model) == sizeof(OperationName::Impl));
  auto *old = static_cast<OperationName::Impl *>(
      getName<OpT>(context).getAsOpaquePointer());
  Dialect *dialect = old->getDialect();
  detail::InterfaceMap interfaces = std::move(old->getInterfaceMap());
  ArrayRef<StringAttr> attributeNames = old->getAttributeNames();
  std::destroy_at(old);
  new (old) Model(dialect, std::move(interfaces), attributeNames);
}

template <template <typename> class Mended, typename... Ops>
static void mend(MLIRContext *context) {
  (replaceModel<Ops, Mended>(context), ...);
}

//===----------------------------------------------------------------------===//
// Speculation
//===----------------------------------------------------------------------===//

using Speculation::Speculatability;

static bool hasSafeDivisor(Operation *op) {
  APInt divisor;
  return matchPattern(op->getOperand(1), m_ConstantInt(&divisor)) &&
         !divisor.isZero() && !divisor.isAllOnes();
}

/// Only a map that is not purely affine can divide by a variable.
template <typename OpT>
static bool dividesByConstants(Operation *op) {
  return llvm::all_of(cast<OpT>(op).getMap().getResults(),
                      [](AffineExpr result) { return result.isPureAffine(); });
}

static bool hasConstantBasis(Operation *op) {
  return op->getNumOperands() == 1;
}

/// A branch on poison is undefined, and a loop may take for ever.
static bool isNeverSafe(Operation *) { return false; }

/// Lets these ops run where the program would not run them only if `IsSafe`.
template <bool (*IsSafe)(Operation *), typename... Ops>
static void limitSpeculation(MLIRContext *context) {
  for (OperationName name : {getName<Ops>(context)...})
    name.getInterface<ConditionallySpeculatable>()->getSpeculatability =
        [](const ConditionallySpeculatable::Concept *, Operation *op) {
          return IsSafe(op) ? Speculation::Speculatable
                            : Speculation::NotSpeculatable;
        };
}

//===----------------------------------------------------------------------===//
// The ops
//===----------------------------------------------------------------------===//

static void mendAffine(MLIRContext *context, affine::AffineDialect *) {
  using namespace mlir::affine;
  limitSpeculation<dividesByConstants<AffineApplyOp>, AffineApplyOp>(context);
  limitSpeculation<dividesByConstants<AffineMaxOp>, AffineMaxOp>(context);
  limitSpeculation<dividesByConstants<AffineMinOp>, AffineMinOp>(context);
  limitSpeculation<hasConstantBasis, AffineDelinearizeIndexOp>(context);
  limitSpeculation<isNeverSafe, AffineForOp, AffineIfOp, AffineParallelOp>(
      context);
}

static void mendArith(MLIRContext *context, arith::ArithDialect *) {
  using namespace mlir::arith;
  mend<WithGuards, AddIOp, IndexCastOp, IndexCastUIOp, MulIOp, SubIOp,
       TruncFOp>(context);
  mend<WithSoundFold, TruncIOp>(context);
  limitSpeculation<hasSafeDivisor, FloorDivSIOp, RemSIOp, RemUIOp>(context);
}

static void mendControlFlow(MLIRContext *context, cf::ControlFlowDialect *) {
  mend<WithReadableText, cf::SwitchOp>(context);
}

static void mendIndex(MLIRContext *context, index::IndexDialect *) {
  mend<WithGuards, index::CmpOp>(context);
  mend<WithSoundFold, index::CeilDivSOp>(context);
}

static void mendLLVM(MLIRContext *context, LLVM::LLVMDialect *) {
  mend<WithReadableText, LLVM::SwitchOp>(context);
  limitSpeculation<hasSafeDivisor, LLVM::SRemOp, LLVM::URemOp>(context);
}

static void mendSCF(MLIRContext *context, scf::SCFDialect *) {
  using namespace mlir::scf;
  mend<WithGuards, ExecuteRegionOp, ForallOp, ForOp, IfOp, ParallelOp, WhileOp>(
      context);
  mend<WithAnyCases, IndexSwitchOp>(context);
  limitSpeculation<isNeverSafe, ForOp, IfOp>(context);
}

static void mendVector(MLIRContext *context, vector::VectorDialect *) {
  using namespace mlir::vector;
  // Their rewrites forget the mask, the kind or the value to start from.
  mend<WithoutRewrites, ContractionOp, MultiDimReductionOp, ReductionOp>(
      context);
  mend<WithReadableText, PrintOp>(context);
}

void prev::upstream::registerMendedOps(DialectRegistry &registry) {
  registry.addExtension(mendAffine);
  registry.addExtension(mendArith);
  registry.addExtension(mendControlFlow);
  registry.addExtension(mendIndex);
  registry.addExtension(mendLLVM);
  registry.addExtension(mendSCF);
  registry.addExtension(mendVector);
}
