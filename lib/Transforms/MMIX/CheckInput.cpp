//===- CheckInput.cpp - Refuse what MMIX cannot take ----------------------===//

#include "Analysis/HostedFeatures.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/CNames.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/BuiltinOps.h"

namespace prev::mmix {
#define GEN_PASS_DEF_CHECKINPUTPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

static Type findForeignType(Operation *op) {
  SmallVector<Type> types(op->getOperandTypes());
  llvm::append_range(types, op->getResultTypes());
  if (auto function = dyn_cast<FunctionOpInterface>(op))
    types.push_back(function.getFunctionType());

  Type found;
  for (Type type : types)
    if (!found && !type.isIntOrIndex())
      type.walk([&](Type part) {
        if (isa<FloatType, VectorType>(part))
          found = part;
      });
  return found;
}

static bool isCFunction(FunctionOpInterface function) {
  StringRef name = function.getName();
  bool hasStandIn =
      isa<LLVM::LLVMFuncOp>(function) &&
      llvm::is_contained(llvm::make_first_range(prev::kStandIns), name);
  return function.isExternal() && !hasStandIn &&
         !name.starts_with(prev::kRuntimePrefix);
}

static WalkResult check(Operation *op) {
  if (Type type = findForeignType(op))
    return LogicalResult(op->emitError("MMIX cannot take the type ")
                         << type << " of '" << op->getName() << "'");
  auto function = dyn_cast<FunctionOpInterface>(op);
  if (function && isCFunction(function))
    return LogicalResult(
        op->emitError("'")
        << prev::getCName(function)
        << "' is called, but has no body, and MMIX has no C library");
  return WalkResult::advance();
}

namespace {

struct CheckInput : prev::mmix::impl::CheckInputPassBase<CheckInput> {
  void runOnOperation() override {
    markAllAnalysesPreserved();
    if (failed(prev::refuseHostedFeatures(getOperation(), "MMIX")) ||
        getOperation().walk(check).wasInterrupted())
      signalPassFailure();
  }
};

} // namespace
