//===- PromoteScalars.cpp - Turn scalar variables into SSA values ---------===//
//
// SSA construction for structured control flow. An scf op that assigns a
// variable *merges* it, as a phi node would. Two walks track what each variable
// holds: the first finds the merges that some load depends on, and the second
// makes results of just those, so that no loop carries a dead value.
//
//===----------------------------------------------------------------------===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_PROMOTESCALARSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-promote-scalars"
ALWAYS_ENABLED_STATISTIC(numPromoted, "Variables promoted");

namespace {

/// A variable that is assigned somewhere inside an scf op.
struct Merge {
  Value var;
  SmallVector<Merge *, 2> inputs;
  bool isLive = false;
};

class Promoter {
public:
  /// Returns how many variables it promoted.
  unsigned run(Operation *root);

private:
  void recordMerges(VarOp var);
  void findLiveMerges(Operation *op);
  void markLive(Merge *merge);
  void rewrite(Region &region);
  void rewrite(Operation *op);
  void rewriteMergingOp(Operation *op, MutableArrayRef<Merge> opMerges);

  template <typename AccessOp>
  AccessOp getIfPromoted(Operation *op) {
    auto access = dyn_cast<AccessOp>(op);
    return access && promoted.contains(access.getAddress()) ? access : nullptr;
  }

  DenseSet<Value> promoted;
  DenseMap<Operation *, SmallVector<Merge, 0>> merges;
  /// First walk: the merge that a variable holds, or null for a plain value.
  DenseMap<Value, Merge *> heldMerge;
  /// Second walk: the value that a variable holds.
  DenseMap<Value, Value> heldValue;
};

} // namespace

static bool canPromote(OpOperand &use, VarOp var) {
  if (!isAccess(use))
    return false;
  Operation *op = use.getOwner();
  bool isStore = isa<StoreOp>(op);
  while (op->getParentRegion() != var->getParentRegion()) {
    op = op->getParentOp();
    if (isStore
            ? !isa<scf::ForOp, scf::IfOp, scf::IndexSwitchOp, scf::WhileOp>(op)
            : !isa<RegionBranchOpInterface>(op))
      return false;
  }
  return op->getBlock() == var->getBlock() && var->isBeforeInBlock(op);
}

void Promoter::recordMerges(VarOp var) {
  for (Operation *op : var->getUsers()) {
    if (!isa<StoreOp>(op))
      continue;
    while (op->getBlock() != var->getBlock()) {
      op = op->getParentOp();
      SmallVector<Merge, 0> &opMerges = merges[op];
      if (!opMerges.empty() && opMerges.back().var == var.getResult())
        break;
      opMerges.push_back({var, {}});
    }
  }
}

//===----------------------------------------------------------------------===//
// First walk
//===----------------------------------------------------------------------===//

void Promoter::markLive(Merge *merge) {
  SmallVector<Merge *> pending = {merge};
  while (!pending.empty()) {
    Merge *next = pending.pop_back_val();
    if (next && !std::exchange(next->isLive, true))
      pending.append(next->inputs);
  }
}

void Promoter::findLiveMerges(Operation *op) {
  if (auto load = getIfPromoted<LoadOp>(op))
    return markLive(heldMerge.lookup(load.getAddress()));
  if (auto store = getIfPromoted<StoreOp>(op))
    heldMerge.erase(store.getAddress());

  auto found = merges.find(op);
  auto opMerges = found == merges.end() ? MutableArrayRef<Merge>()
                                        : MutableArrayRef(found->second);
  auto addInputs = [&] {
    for (Merge &merge : opMerges) {
      merge.inputs.push_back(heldMerge.lookup(merge.var));
      // A load at the top of a loop comes before the end of the body.
      if (merge.isLive)
        markLive(merge.inputs.back());
    }
  };
  auto atEntry = llvm::map_to_vector(
      opMerges, [&](Merge &merge) { return heldMerge.lookup(merge.var); });

  bool isLoop = !isa<scf::IfOp, scf::IndexSwitchOp>(op);
  if (isLoop)
    addInputs();
  for (Region &region : op->getRegions()) {
    for (auto [merge, before] : llvm::zip_equal(opMerges, atEntry))
      heldMerge[merge.var] = isLoop ? &merge : before;
    for (Operation &inner : region.getOps())
      findLiveMerges(&inner);
    addInputs();
  }
  for (Merge &merge : opMerges)
    heldMerge[merge.var] = &merge;
}

//===----------------------------------------------------------------------===//
// Second walk
//===----------------------------------------------------------------------===//

/// Replaces `op` with one that has more results, and returns those.
static ValueRange appendResults(Operation *op, TypeRange types) {
  OperationState state(op->getLoc(), op->getName(), op->getOperands(),
                       op->getResultTypes(), op->getAttrs());
  state.addTypes(types);
  for (Region &region : op->getRegions())
    state.addRegion()->takeBody(region);
  Operation *extended = OpBuilder(op).create(state);
  op->replaceAllUsesWith(extended->getResults().drop_back(types.size()));
  op->erase();
  return extended->getResults().take_back(types.size());
}

void Promoter::rewriteMergingOp(Operation *op,
                                MutableArrayRef<Merge> opMerges) {
  SmallVector<Value> carried;
  SmallVector<Value> atEntry;
  for (Merge &merge : opMerges) {
    atEntry.push_back(heldValue[merge.var]);
    if (merge.isLive)
      carried.push_back(merge.var);
  }
  auto getCarriedValues = [&] {
    return llvm::map_to_vector(carried,
                               [&](Value var) { return heldValue[var]; });
  };
  auto restoreEntryValues = [&] {
    for (auto [merge, value] : llvm::zip_equal(opMerges, atEntry))
      heldValue[merge.var] = value;
  };

  SmallVector<Value> initial = getCarriedValues();
  bool isLoop = !isa<scf::IfOp, scf::IndexSwitchOp>(op);
  for (Region &region : op->getRegions()) {
    if (region.empty() && carried.empty())
      continue;
    if (region.empty()) {
      OpBuilder builder(op);
      scf::IfOp::ensureTerminator(region, builder, op->getLoc());
    }
    if (isLoop)
      for (Value var : carried)
        heldValue[var] =
            region.addArgument(getAccessedType(var.getType()), var.getLoc());
    rewrite(region);
    Operation *terminator = region.front().getTerminator();
    terminator->insertOperands(terminator->getNumOperands(),
                               getCarriedValues());
    restoreEntryValues();
  }

  if (carried.empty())
    return;
  if (isLoop)
    op->insertOperands(op->getNumOperands(), initial);
  ValueRange results = appendResults(op, ValueRange(initial).getTypes());
  for (auto [var, result] : llvm::zip_equal(carried, results))
    heldValue[var] = result;
}

void Promoter::rewrite(Operation *op) {
  if (auto var = dyn_cast<VarOp>(op); var && promoted.contains(var)) {
    OpBuilder builder(var);
    heldValue[var] =
        createZero(builder, var.getLoc(), getValueType(var.getVarType()));
  } else if (auto load = getIfPromoted<LoadOp>(op)) {
    load.getResult().replaceAllUsesWith(heldValue[load.getAddress()]);
    load.erase();
  } else if (auto store = getIfPromoted<StoreOp>(op)) {
    heldValue[store.getAddress()] = store.getValue();
    store.erase();
  } else if (auto found = merges.find(op); found != merges.end()) {
    // The op may be replaced, and a new one may then get its address.
    SmallVector<Merge, 0> opMerges = std::move(found->second);
    merges.erase(found);
    rewriteMergingOp(op, opMerges);
  } else {
    for (Region &region : op->getRegions())
      rewrite(region);
  }
}

void Promoter::rewrite(Region &region) {
  for (Block &block : region)
    for (Operation &op : llvm::make_early_inc_range(block))
      rewrite(&op);
}

unsigned Promoter::run(Operation *root) {
  root->walk([&](VarOp var) {
    if (getValueType(var.getVarType()) &&
        llvm::all_of(var->getUses(),
                     [&](OpOperand &use) { return canPromote(use, var); })) {
      promoted.insert(var);
      recordMerges(var);
    }
  });
  if (promoted.empty())
    return 0;

  findLiveMerges(root);
  rewrite(root);
  for (Value var : promoted)
    var.getDefiningOp()->erase();
  return promoted.size();
}

namespace {

struct PromoteScalars : prev::impl::PromoteScalarsPassBase<PromoteScalars> {
  void runOnOperation() override {
    // Promoting `p` in `p = $x` may leave `x` with only loads and stores.
    while (unsigned count = Promoter().run(getOperation()))
      numPromoted += count;
  }
};

} // namespace
