//===- LowerExceptions.cpp - Turn exceptions into calls -------------------===//
//
// The region of a `prev.try` becomes a function, which the runtime calls with
// an `invoke`. No other pass then has to know of a second way out of a call,
// and LLVM's inliner puts the pieces together again.
//
//===----------------------------------------------------------------------===//

#include "Support/Symbols.h"
#include "Transforms/Lower/Cells.h"
#include "dialect/Prev/Utils/RuntimeFunctions.h"
#include "dialect/Prev/Utils/SourceNames.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/IRMapping.h"
#include "mlir/IR/Matchers.h"
#include "mlir/Transforms/RegionUtils.h"

namespace prev {
#define GEN_PASS_DEF_LOWEREXCEPTIONSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// The environment is a row of cells, with one for each value that the region
/// takes from outside.
static func::FuncOp outline(TryOp op, ArrayRef<Value> inputs,
                            Type environmentType, SymbolTable &symbols) {
  auto parent = op->getParentOfType<FunctionOpInterface>();
  auto function = func::FuncOp::create(
      NameLoc::get(getSourceName(parent), op.getLoc()),
      qualifyName(parent.getName(), "try"),
      FunctionType::get(op.getContext(), environmentType, {}));
  function.setPrivate();
  symbols.insert(function, parent->getIterator());
  function.getBody().takeBody(op.getRegion());

  Block &body = function.front();
  auto builder = ImplicitLocOpBuilder::atBlockBegin(op.getLoc(), &body);
  Value environment = body.addArgument(environmentType, op.getLoc());
  IRMapping inside;
  for (auto [index, input] : llvm::enumerate(inputs)) {
    Value cell =
        createCellAddress(builder, environment, index, input.getType());
    inside.map(input,
               LoadOp::create(builder, locateCopy(input), cell).getResult());
  }
  function.walk([&](Operation *user) {
    for (OpOperand &operand : user->getOpOperands()) {
      Value value = operand.get();
      // Only constants are left outside.
      if (!inside.contains(value) &&
          !function.getBody().isAncestor(value.getParentRegion()))
        builder.clone(*value.getDefiningOp(), inside);
      operand.set(inside.lookupOrDefault(value));
    }
  });

  body.getTerminator()->erase();
  builder.setInsertionPointToEnd(&body);
  func::ReturnOp::create(builder);
  return function;
}

static LogicalResult lowerTry(TryOp op, SymbolTable &symbols) {
  llvm::SetVector<Value> inputs;
  getUsedValuesDefinedAbove(op.getRegion(), inputs);
  inputs.remove_if(
      [](Value input) { return matchPattern(input, m_Constant()); });
  for (Value input : inputs)
    if (!isScalarType(input.getType()))
      return op.emitOpError("can take only scalars from outside, not ")
             << input.getType();

  ImplicitLocOpBuilder builder(op.getLoc(), op);
  Value environment =
      VarOp::create(builder, "",
                    ArrayType::get(static_cast<int64_t>(inputs.size()) + 1,
                                   builder.getI64Type()));
  for (auto [index, input] : llvm::enumerate(inputs))
    StoreOp::create(
        builder, input,
        createCellAddress(builder, environment, index, input.getType()));
  func::FuncOp body =
      outline(op, inputs.getArrayRef(), environment.getType(), symbols);

  Value arguments[] = {FunctionAddressOp::create(builder, body.getName()),
                       CastOp::create(builder,
                                      PointerType::get(builder.getNoneType()),
                                      environment)};
  op->replaceAllUsesWith(callRuntime(
      builder, op.getLoc(), symbols,
      op.getAsynchronous() ? kAttemptAnywhereSymbol : kAttemptSymbol,
      op.getResultTypes(), arguments));
  op.erase();
  return success();
}

namespace {

struct LowerExceptions : prev::impl::LowerExceptionsPassBase<LowerExceptions> {
  void runOnOperation() override;
};

} // namespace

void LowerExceptions::runOnOperation() {
  // Inner ops come first.
  SmallVector<Operation *> ops;
  WalkResult result = getOperation().walk([&](Operation *op) -> WalkResult {
    if (isa<TryOp, ThrowOp>(op))
      ops.push_back(op);
    // Outlining would take a call out of its callee's scope.
    if (isa<CallOp>(op) && op->getParentOfType<TryOp>())
      return LogicalResult(op->emitOpError(
          "is inside a 'prev.try'; run --prev-lift-functions first"));
    if (isa<TryOp>(op) && !op->getParentOfType<FunctionOpInterface>())
      return LogicalResult(op->emitOpError("must be inside a function"));
    return success();
  });
  if (result.wasInterrupted())
    return signalPassFailure();
  if (ops.empty())
    return markAllAnalysesPreserved();

  SymbolTable symbols(getOperation());
  for (Operation *op : ops) {
    if (isa<ThrowOp>(op)) {
      OpBuilder builder(op);
      callRuntime(builder, op->getLoc(), symbols, kThrowSymbol, {},
                  op->getOperands());
      op->erase();
    } else if (failed(lowerTry(cast<TryOp>(op), symbols))) {
      return signalPassFailure();
    }
  }
}
