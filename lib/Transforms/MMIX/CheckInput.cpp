//===- CheckInput.cpp - Refuse what MMIX cannot take ----------------------===//

#include "LLVMIR/CNeeds.h"
#include "Support/Outcome.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/BuiltinOps.h"

namespace prev::mmix {
#define GEN_PASS_DEF_CHECKINPUTPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

/// MMIX has floats of 32 and 64 bits.
static Type findForeignType(Operation *op) {
  SmallVector<Type> types(op->getOperandTypes());
  llvm::append_range(types, op->getResultTypes());
  if (auto function = dyn_cast<FunctionOpInterface>(op);
      function && !function.isExternal())
    types.push_back(function.getFunctionType());

  Type found;
  for (Type type : types)
    if (!found && !type.isIntOrIndex())
      type.walk([&](Type part) {
        auto vector = dyn_cast<VectorType>(part);
        if (vector ? vector.isScalable()
                   : isa<FloatType>(part) && !part.isF32() && !part.isF64())
          found = part;
      });
  return found;
}

static WalkResult check(Operation *op) {
  Type type = findForeignType(op);
  if (!type)
    return WalkResult::advance();
  return LogicalResult(op->emitError("MMIX cannot take the type ")
                       << type << " of '" << op->getName() << "'"
                       << prev::kNativeOnlyAdvice);
}

namespace {

struct CheckInput : prev::mmix::impl::CheckInputPassBase<CheckInput> {
  void runOnOperation() override {
    markAllAnalysesPreserved();
    if (failed(prev::checkCNeeds(getOperation(), "MMIX")) ||
        getOperation().walk(check).wasInterrupted())
      signalPassFailure();
  }
};

} // namespace
