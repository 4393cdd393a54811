//===- StrayPointers.cpp - Pointers outside their object ------------------===//

#include "Analysis/StrayPointers.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"

using namespace mlir;
using namespace prev;

static bool isPointer(Type type) { return isa<PointerType>(type); }

/// Returns true for null and for fresh memory, which no other type has seen.
static bool isFresh(Value pointer) {
  auto call = pointer.getDefiningOp<func::CallOp>();
  return pointer.getDefiningOp<NullOp>() ||
         (pointer.hasOneUse() && call && call.getCallee() == kAllocateSymbol);
}

static bool isOnlyFreed(Value pointer) {
  return llvm::all_of(pointer.getUsers(), [](Operation *user) {
    auto call = dyn_cast<func::CallOp>(user);
    return call && call.getCallee() == kFreeSymbol;
  });
}

/// Memory that is seen under two types makes pointers of integers too.
static bool forgesPointers(Operation *op) {
  if (auto cast = dyn_cast<CastOp>(op))
    return isPointer(cast.getType()) && !isFresh(cast.getInput()) &&
           !isOnlyFreed(cast);
  if (auto field = dyn_cast<FieldOp>(op))
    return field.getRecordType().isUnion();
  if (auto function = dyn_cast<FunctionOpInterface>(op))
    return function.isExternal()
               ? !function.getName().starts_with(kRuntimePrefix)
               : !function.isPrivate() && function.getName() != kMainSymbol;
  return isa<UnrealizedConversionCastOp>(op) &&
         llvm::any_of(op->getResultTypes(), isPointer);
}

StrayPointers::StrayPointers(ModuleOp module)
    : canForgePointers(module
                           .walk([](Operation *op) -> WalkResult {
                             return failure(forgesPointers(op));
                           })
                           .wasInterrupted()) {}

bool StrayPointers::mayBeStray(Value pointer) const {
  Operation *source = pointer.getDefiningOp();
  while (isa_and_present<ElementOp, FieldOp>(source))
    source = source->getOperand(0).getDefiningOp();
  return canForgePointers &&
         !isa_and_present<AddressOfOp, NewOp, VarOp>(source);
}
