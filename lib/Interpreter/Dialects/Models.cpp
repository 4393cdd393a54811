//===- Models.cpp - What the dialects share -------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/IR/BuiltinDialect.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/Interfaces/ControlFlowInterfaces.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

Slot interp::emitNumber(StepBuilder &builder, OpFoldResult number) {
  if (auto value = dyn_cast<Value>(number))
    return builder.getSlot(value);
  Slot slot = builder.createSlot();
  emitWord(builder, slot, cast<IntegerAttr>(cast<Attribute>(number)).getInt());
  return slot;
}

void interp::emitEdge(StepBuilder &builder, Operation *op, unsigned successor) {
  Block *target = op->getSuccessor(successor);
  builder.emitCopy(target->getArguments(), cast<BranchOpInterface>(op)
                                               .getSuccessorOperands(successor)
                                               .getForwardedOperands());
  builder.emitJump(builder.getLabel(target));
}

void interp::buildBranch(Operation *op, StepBuilder &builder) {
  emitEdge(builder, op, 0);
}

Lifetime interp::getSlotLifetime(Operation *op) {
  if (op->hasAttr(PrevDialect::VarAttrHelper::getNameStr()))
    return Lifetime::Call;
  // Its last object has ended if the op is in a scope that runs again.
  Operation *scope =
      op->getParentWithTrait<OpTrait::AutomaticAllocationScope>();
  return scope && !scope->hasTrait<OpTrait::IsIsolatedFromAbove>()
             ? Lifetime::Call
             : Lifetime::Repeated;
}

/// Between a partial conversion and the next, a value keeps its words.
static LogicalResult buildUnrealizedCast(UnrealizedConversionCastOp op,
                                         StepBuilder &builder) {
  SmallVector<Slot> inputs = builder.getSlots(op.getInputs());
  SmallVector<Slot> outputs = builder.getSlots(op.getOutputs());
  if (inputs.size() != outputs.size())
    return op.emitError("the interpreter cannot run a cast between values of "
                        "different sizes");
  builder.emitCopy(outputs, inputs);
  return success();
}

void interp::registerSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, BuiltinDialect *) {
    attach<buildUnrealizedCast, UnrealizedConversionCastOp>(context);
  });
  registerAffineSemantics(registry);
  registerCallSemantics(registry);
  registerControlFlowSemantics(registry);
  registerFloatSemantics(registry);
  registerIntegerSemantics(registry);
  registerLLVMSemantics(registry);
  registerMemRefSemantics(registry);
  registerMMIXSemantics(registry);
  registerPrevSemantics(registry);
  registerVectorAccessSemantics(registry);
  registerVectorReductionSemantics(registry);
  registerVectorSemantics(registry);
  registerVectorShapeSemantics(registry);
  registerWordSemantics(registry);
}
