//===- HeapToStack.cpp - Make variables of heap objects -------------------===//

#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/Utils/StaticValueUtils.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_HEAPTOSTACKPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-heap-to-stack"
ALWAYS_ENABLED_STATISTIC(numMoved, "Objects moved");

/// What a function's frame may gain. One that calls others may be on the stack
/// many times over, where its objects need not have been alive together.
constexpr uint64_t kMaxLeafBytes = 1024;
constexpr uint64_t kMaxCallerBytes = 64;

static bool calls(Operation *op, StringRef symbol) {
  auto call = dyn_cast<func::CallOp>(op);
  return call && call.getCallee() == symbol && call.getNumOperands() == 1;
}

/// Returns the op that allocates what `op` gives, if nothing else has its
/// result. LANG'24 allocates through a function, and casts what that returns.
static Operation *findAllocation(Operation *op) {
  if (!isa<CastOp>(op))
    return isa<NewOp>(op) ? op : nullptr;
  Type type = getPointee(op->getResult(0).getType());
  Operation *source = op;
  do
    source = source->getOperand(0).getDefiningOp();
  while (isa_and_present<CastOp>(source) && source->hasOneUse() &&
         isa<PointerType>(source->getResult(0).getType()));
  bool isExact =
      type && source && calls(source, kAllocateSymbol) && source->hasOneUse() &&
      source->getBlock() == op->getBlock() && getStorageSize(type) &&
      getConstantIntValue(source->getOperand(0)) == getStorageSize(type);
  return isExact ? source : nullptr;
}

static bool onlyFrees(Operation *user) {
  if (isa<CastOp>(user))
    return isa<PointerType>(user->getResult(0).getType()) &&
           llvm::all_of(user->getUsers(), onlyFrees);
  return isa<DelOp>(user) || (calls(user, kFreeSymbol) && user->use_empty());
}

static bool staysLocal(OpOperand &use) {
  Operation *user = use.getOwner();
  if (isa<ElementOp, FieldOp>(user))
    return isOnlyAccessed(user->getResult(0));
  return isAccess(use) || onlyFrees(user);
}

static void eraseWithUsers(Operation *op) {
  while (!op->use_empty())
    eraseWithUsers(*op->user_begin());
  op->erase();
}

static void moveToStack(Operation *allocation) {
  Value object = allocation->getResult(0);
  for (Operation *user : llvm::to_vector(object.getUsers()))
    if (onlyFrees(user))
      eraseWithUsers(user);
  OpBuilder builder(allocation);
  object.replaceAllUsesWith(VarOp::create(builder, allocation->getLoc(), "new",
                                          getPointee(object.getType())));
  eraseWithUsers(findAllocation(allocation));
}

static bool isLeaf(Operation *function) {
  auto check = [](Operation *op) {
    auto call = dyn_cast<func::CallOp>(op);
    return WalkResult(success(call
                                  ? call.getCallee().starts_with(kRuntimePrefix)
                                  : !isa<CallOpInterface, CallOp>(op)));
  };
  return !function->walk(check).wasInterrupted();
}

namespace {

struct HeapToStack : prev::impl::HeapToStackPassBase<HeapToStack> {
  void runOnOperation() override {
    // Most functions allocate nothing, and need no second walk.
    std::optional<uint64_t> bytesLeft;
    SmallVector<Operation *> local;
    // Several casts in a row may stand for one object.
    DenseSet<Operation *> taken;
    getOperation()->walk([&](Operation *op) {
      Operation *allocation = findAllocation(op);
      if (!allocation || !llvm::all_of(op->getUses(), staysLocal))
        return;
      if (!bytesLeft)
        bytesLeft = isLeaf(getOperation()) ? kMaxLeafBytes : kMaxCallerBytes;
      uint64_t size = *getStorageSize(getPointee(op->getResult(0).getType()));
      if (size > *bytesLeft || !taken.insert(allocation).second)
        return;
      *bytesLeft -= size;
      local.push_back(op);
    });
    llvm::for_each(local, moveToStack);
    numMoved += local.size();
  }
};

} // namespace
