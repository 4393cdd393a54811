//===- PrintAnalyses.cpp - Passes that show the analyses ------------------===//

#include "Analysis/RangeRules.h"
#include "prev/Analysis/Passes.h"
#include "prev/Analysis/Ranges.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

namespace prev {
#define GEN_PASS_DEF_PRINTCALLGRAPHPASS
#define GEN_PASS_DEF_PRINTMODREFPASS
#define GEN_PASS_DEF_PRINTPOINTSTOPASS
#define GEN_PASS_DEF_PRINTRANGESPASS
#include "prev/Analysis/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// Names a function or an object.
static std::string spellName(Operation *op) {
  for (StringRef key : {"sym_name", "name", "prev.var"})
    if (auto name = op->getAttrOfType<StringAttr>(key))
      return name.str();
  if (auto pointer = dyn_cast<FunctionPointerOp>(op))
    return pointer.getFunction().str();
  auto place = op->getLoc()->findInstanceOf<FileLineColRange>();
  return "an allocation" +
         (place ? " on line " + llvm::utostr(place.getStartLine()) : "");
}

static std::string listNames(ArrayRef<Operation *> ops) {
  return ops.empty() ? "nothing"
                     : llvm::join(llvm::map_range(ops, spellName), ", ");
}

static std::string listClasses(const llvm::SparseBitVector<> &classes) {
  SmallVector<std::string> names;
  for (unsigned number : classes)
    names.push_back(number == 0 ? "escaped" : "#" + llvm::utostr(number));
  return names.empty() ? "nothing" : llvm::join(names, ", ");
}

static void forEachFunction(Operation *module,
                            function_ref<void(Operation *)> visit) {
  module->walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (CallGraphAnalysis::isFunction(op))
      visit(op);
  });
}

static std::string describe(const llvm::ConstantRange &range) {
  if (range.isEmptySet())
    return "none";
  if (range.isFullSet() || range.isSignWrappedSet())
    return "any";
  if (range.getBitWidth() == 1)
    return range.getLower().isOne() ? "true" : "false";
  return llvm::formatv("[{0}, {1}]", range.getSignedMin().getSExtValue(),
                       range.getSignedMax().getSExtValue());
}

namespace {

struct PrintCallGraph : prev::impl::PrintCallGraphPassBase<PrintCallGraph> {
  void runOnOperation() override {
    auto &graph = getAnalysis<CallGraphAnalysis>();
    forEachFunction(getOperation(), [&](Operation *function) {
      llvm::SetVector<Operation *> targets;
      function->walk([&](Operation *op) {
        if (CallGraphAnalysis::getOwner(op) == function)
          targets.insert_range(graph.getTargets(op));
      });
      emitRemark(function->getLoc())
          << spellName(function) << " calls "
          << listNames(targets.getArrayRef())
          << (graph.hasUnknownCallers(function) ? "; it has unknown callers"
                                                : "");
    });
    markAllAnalysesPreserved();
  }
};

struct PrintPointsTo : prev::impl::PrintPointsToPassBase<PrintPointsTo> {
  void runOnOperation() override {
    auto &pointsTo = getAnalysis<PointsToAnalysis>();
    getOperation()->walk([&](Operation *op) {
      Value address = PointsToAnalysis::getAccessedAddress(op);
      if (!address)
        return;
      MemoryClass cells = pointsTo.getClass(address);
      if (cells == MemoryClass::Escaped)
        emitRemark(op->getLoc(), "escaped");
      else
        emitRemark(op->getLoc()) << "#" << llvm::to_underlying(cells) << ", in "
                                 << listNames(pointsTo.getObjects(cells));
    });
    markAllAnalysesPreserved();
  }
};

struct PrintModRef : prev::impl::PrintModRefPassBase<PrintModRef> {
  void runOnOperation() override {
    auto &modRef = getAnalysis<ModRefAnalysis>();
    forEachFunction(getOperation(), [&](Operation *function) {
      Effects effects = modRef.getEffects(function);
      InFlightDiagnostic remark =
          emitRemark(function->getLoc(), spellName(function));
      if (effects.isUnbounded)
        remark << " may do anything";
      else
        remark << " reads " << listClasses(effects.reads) << "; writes "
               << listClasses(effects.writes)
               << (effects.isObservable ? "; is observable" : "");
    });
    markAllAnalysesPreserved();
  }
};

struct PrintRanges : prev::impl::PrintRangesPassBase<PrintRanges> {
  void runOnOperation() override {
    auto &ranges = getAnalysis<RangeAnalysis>();
    getOperation()->walk<WalkOrder::PreOrder>([&](Operation *op) {
      bool isFunction = CallGraphAnalysis::isFunction(op);
      SmallVector<std::string> texts;
      for (Value value : isFunction
                             ? ValueRange(op->getRegion(0).getArguments())
                             : op->getResults())
        texts.push_back(getRangeWidth(value.getType())
                            ? describe(ranges.getRange(value))
                            : "any");
      if (!op->hasTrait<OpTrait::ConstantLike>() &&
          llvm::any_of(texts, [](StringRef text) { return text != "any"; }))
        emitRemark(op->getLoc())
            << (isFunction ? spellName(op) + " takes "
                           : op->getName().getStringRef().str() + " gives ")
            << llvm::join(texts, ", ");
    });
    markAllAnalysesPreserved();
  }
};

} // namespace
