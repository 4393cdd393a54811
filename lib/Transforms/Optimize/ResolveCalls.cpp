//===- ResolveCalls.cpp - Make calls through pointers direct --------------===//

#include "prev/Analysis/PointsTo.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/IR/PatternMatch.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_RESOLVECALLSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-resolve-calls"
ALWAYS_ENABLED_STATISTIC(numResolved, "Calls made direct");

/// Returns an op that names the only function in a class, or null.
static FunctionPointerOp findOnlyFunction(MemoryClass code,
                                          const PointsToAnalysis &pointsTo) {
  if (code == MemoryClass::Escaped)
    return nullptr;
  FunctionPointerOp only;
  for (Operation *object : pointsTo.getObjects(code)) {
    auto pointer = dyn_cast<FunctionPointerOp>(object);
    if (!pointer || (only && only.getFunction() != pointer.getFunction()))
      return nullptr;
    only = pointer;
  }
  return only;
}

static bool differOnlyInPointers(TypeRange first, TypeRange second) {
  return llvm::equal(first, second, [](Type a, Type b) {
    return a == b || (isa<PointerType>(a) && isa<PointerType>(b));
  });
}

/// Returns false if the call does not suit the function.
static bool makeDirect(CallPointerOp call, FunctionPointerOp target) {
  FunctionType type = getSignature(target.getType());
  if (!differOnlyInPointers(call.getArguments().getTypes(), type.getInputs()) ||
      !differOnlyInPointers(call.getResultTypes(), type.getResults()))
    return false;
  IRRewriter rewriter(call);
  auto convert = [&](ValueRange values, TypeRange types) {
    SmallVector<Value> converted;
    for (auto [value, wanted] : llvm::zip_equal(values, types))
      converted.push_back(
          value.getType() == wanted
              ? value
              : CastOp::create(rewriter, call.getLoc(), wanted, value));
    return converted;
  };
  auto direct = func::CallOp::create(
      rewriter, call.getLoc(), target.getFunctionAttr(), type.getResults(),
      convert(call.getArguments(), type.getInputs()));
  rewriter.replaceOp(call, convert(direct.getResults(), call.getResultTypes()));
  return true;
}

namespace {

struct ResolveCalls : prev::impl::ResolveCallsPassBase<ResolveCalls> {
  void runOnOperation() override {
    SmallVector<CallPointerOp> calls;
    getOperation().walk([&](CallPointerOp call) {
      if (call->getParentOfType<ModuleOp>() == getOperation())
        calls.push_back(call);
    });
    if (calls.empty())
      return markAllAnalysesPreserved();

    // A callee may be the result of another call, so all are looked up first.
    auto &pointsTo = getAnalysis<PointsToAnalysis>();
    DenseMap<MemoryClass, FunctionPointerOp> known;
    auto targets = llvm::map_to_vector(calls, [&](CallPointerOp call) {
      auto [entry, isNew] =
          known.try_emplace(pointsTo.getClass(call.getCallee()));
      if (isNew)
        entry->second = findOnlyFunction(entry->first, pointsTo);
      return entry->second;
    });
    for (auto [call, target] : llvm::zip_equal(calls, targets))
      if (target && makeDirect(call, target))
        ++numResolved;
  }
};

} // namespace
