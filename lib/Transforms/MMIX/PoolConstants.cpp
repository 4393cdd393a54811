//===- PoolConstants.cpp - Keep constants in global registers -------------===//

#include "Transforms/MMIX/BlockFrequencies.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/Builders.h"
#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/MapVector.h"

namespace prev::mmix {
#define GEN_PASS_DEF_POOLCONSTANTSPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

namespace {

/// A symbol, or null for a plain number, and an offset.
using Key = std::pair<Attribute, uint64_t>;

struct Candidate {
  SmallVector<Value> values;
  /// The oops that a register would save.
  double gain = 0;
};

} // namespace

/// Returns true if the value has to be copied to a local register anyway.
static bool needsCopy(OpOperand &use) {
  auto instruction = dyn_cast<InstructionOpInterface>(use.getOwner());
  return isa<CallOp, TailCallOp, PopOp, JmpOp, SetOp>(use.getOwner()) ||
         (instruction && instruction.getTiedOperand() == &use);
}

static bool hasPooledConstants(FuncOp function) {
  return llvm::any_of(function.getOps(), [](Operation &op) {
    return isa<ConstantOp, AddressOp>(op) && isGlobal(op.getResult(0));
  });
}

static void addCandidates(FuncOp function,
                          llvm::MapVector<Key, Candidate> &candidates) {
  BlockFrequencies frequencies(function);
  auto add = [&](Key key, Value value, double length) {
    double gain = length - llvm::count_if(value.getUses(), needsCopy);
    if (gain <= 0)
      return;
    candidates[key].values.push_back(value);
    candidates[key].gain += gain * frequencies[value.getParentBlock()];
  };
  for (auto op : function.getOps<ConstantOp>())
    add({nullptr, op.getValue()}, op, planConstant(op.getValue()).size());
  // An address has the data segment's wyde, and most often one more.
  for (auto op : function.getOps<AddressOp>())
    add({op.getSymbolAttr(), op.getOffset()}, op, 2);
}

static void moveToGlobal(Value value, Type global) {
  // A block's argument has the type of what is passed to it, and stays local.
  for (OpOperand &use : llvm::make_early_inc_range(value.getUses())) {
    if (!isa<BranchOpInterface>(use.getOwner()) ||
        (isa<BranchOp>(use.getOwner()) && use.getOperandNumber() == 0))
      continue;
    OpBuilder builder(use.getOwner());
    use.set(SetOp::create(builder, value.getLoc(), value.getType(), value));
  }
  value.setType(global);
}

namespace {

struct PoolConstants : prev::mmix::impl::PoolConstantsPassBase<PoolConstants> {
  void runOnOperation() override {
    llvm::MapVector<Key, Candidate> candidates;
    for (FuncOp function : getOperation().getOps<FuncOp>()) {
      if (hasPooledConstants(function))
        return;
      if (!function.getAllocated())
        addCandidates(function, candidates);
    }

    auto ranked =
        llvm::to_vector(llvm::make_pointer_range(candidates.values()));
    llvm::sort(ranked, [](const Candidate *a, const Candidate *b) {
      return std::pair(b->gain, a) < std::pair(a->gain, b);
    });
    unsigned number = kStackPointer;
    for (Candidate *candidate :
         ArrayRef(ranked).take_front(kStackPointer - kMaxLocalRegisters)) {
      Type global = RegisterType::get(&getContext(), --number);
      for (Value value : candidate->values)
        moveToGlobal(value, global);
    }
  }
};

} // namespace
