//===- UnrollAndJam.cpp - Run several inner loops as one ------------------===//
//
// With a factor of 2, the nest
//   for j { before(j); for k { inner(j, k) }; after(j) }
// becomes, with the old loop behind it for the iterations that are left over,
//   for j step 2 { before(j); before(j+1)
//                  for k { inner(j, k); inner(j+1, k) }
//                  after(j); after(j+1) }
// That moves `before` and `inner` up across `after`, and keeps all other order.
//
//===----------------------------------------------------------------------===//

#include "Analysis/DistinctMemRefs.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/IRMapping.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_UNROLLANDJAMPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-unroll-and-jam"
ALWAYS_ENABLED_STATISTIC(numJammed, "Nests jammed");

constexpr int64_t kFactor = 4;
/// A larger body would run out of registers.
constexpr unsigned kMaxInnerOps = 24;

/// Returns true if `op` is, or is in, one of the body's ops after `inner`.
static bool comesAfter(Operation *op, scf::ForOp inner) {
  return inner->isBeforeInBlock(inner->getBlock()->findAncestorOpInBlock(*op));
}

static bool isLegal(scf::ForOp outer, scf::ForOp inner) {
  SmallVector<Value> stored;
  SmallVector<Value> loadedEarly;
  WalkResult result = outer.getBody()->walk([&](Operation *op) -> WalkResult {
    if (auto store = dyn_cast<memref::StoreOp>(op)) {
      stored.push_back(store.getMemref());
      return success(comesAfter(op, inner));
    }
    if (auto load = dyn_cast<memref::LoadOp>(op);
        load && !comesAfter(op, inner))
      loadedEarly.push_back(load.getMemref());
    return success(op == inner || isa<memref::LoadOp, scf::IfOp>(op) ||
                   (op->getNumRegions() == 0 && isMemoryEffectFree(op)));
  });
  auto isUsedLate = [&](Value carried) {
    return llvm::all_of(carried.getUsers(), [&](Operation *user) {
      return comesAfter(user, inner);
    });
  };
  auto isUnread = [&](Value target) {
    return llvm::all_of(
        loadedEarly, [&](Value source) { return areDistinct(source, target); });
  };
  return !result.wasInterrupted() && outer.getConstantStep() == 1 &&
         llvm::all_of(
             inner->getOperands().take_front(inner.getNumControlOperands()),
             [&](Value bound) {
               return outer.isDefinedOutsideOfLoop(bound);
             }) &&
         llvm::all_of(outer.getRegionIterArgs(), isUsedLate) &&
         llvm::all_of(stored, isUnread);
}

/// It pays if the copies share a load, or load from side by side where one copy
/// goes down a column.
static bool isProfitable(scf::ForOp outer, scf::ForOp inner) {
  auto findDependents = [](Value counter) {
    llvm::SetVector<Value> dependents(llvm::from_range, ArrayRef(counter));
    for (size_t done = 0; done < dependents.size(); ++done)
      for (Operation *user : dependents[done].getUsers())
        if (user->getNumRegions() == 0)
          dependents.insert_range(user->getResults());
    return dependents;
  };
  llvm::SetVector<Value> onOuter = findDependents(outer.getInductionVar());
  llvm::SetVector<Value> onInner = findDependents(inner.getInductionVar());
  unsigned size = 0;
  bool gains = false;
  inner.getBody()->walk([&](Operation *op) {
    ++size;
    if (auto load = dyn_cast<memref::LoadOp>(op);
        load && onInner.contains(load))
      gains |= !onOuter.contains(load) ||
               (!load.getIndices().empty() &&
                !onInner.contains(load.getIndices().back()));
  });
  return gains && size <= kMaxInnerOps;
}

static SmallVector<Value> lookUp(ValueRange values, const IRMapping &copy) {
  return llvm::map_to_vector(
      values, [&](Value value) { return copy.lookupOrDefault(value); });
}

static void jamInnerLoops(ImplicitLocOpBuilder &builder, scf::ForOp inner,
                          MutableArrayRef<IRMapping> copies) {
  SmallVector<Value> initial;
  for (IRMapping &copy : copies)
    initial.append(lookUp(inner.getInitArgs(), copy));
  size_t count = inner.getNumResults();
  auto buildBody = [&](OpBuilder &body, Location loc, Value counter,
                       ValueRange carried) {
    SmallVector<Value> yielded;
    for (auto [index, copy] : llvm::enumerate(copies)) {
      copy.map(inner.getInductionVar(), counter);
      copy.map(inner.getRegionIterArgs(), carried.slice(index * count, count));
      for (Operation &op : inner.getBody()->without_terminator())
        body.clone(op, copy);
      yielded.append(lookUp(inner.getYieldedValues(), copy));
    }
    scf::YieldOp::create(body, loc, yielded);
  };
  auto jammed = scf::ForOp::create(builder, inner.getLowerBound(),
                                   inner.getUpperBound(), inner.getStep(),
                                   initial, buildBody, inner.getUnsignedCmp());
  for (auto [index, copy] : llvm::enumerate(copies))
    copy.map(inner.getResults(),
             jammed.getResults().slice(index * count, count));
}

static Value createInt(ImplicitLocOpBuilder &builder, Value like,
                       int64_t value) {
  return arith::ConstantOp::create(
      builder, builder.getIntegerAttr(like.getType(), value));
}

/// Returns where the last whole group of iterations ends.
static Value createSplit(ImplicitLocOpBuilder &builder, scf::ForOp loop) {
  Value lower = loop.getLowerBound();
  Value upper =
      loop.getUnsignedCmp()
          ? builder.createOrFold<arith::MaxUIOp>(loop.getUpperBound(), lower)
          : builder.createOrFold<arith::MaxSIOp>(loop.getUpperBound(), lower);
  Value count = builder.createOrFold<arith::SubIOp>(upper, lower);
  Value whole = builder.createOrFold<arith::AndIOp>(
      count, createInt(builder, lower, -kFactor));
  return builder.createOrFold<arith::AddIOp>(whole, lower);
}

static void unrollAndJam(scf::ForOp outer, scf::ForOp inner) {
  auto buildBody = [&](OpBuilder &body, Location loc, Value counter,
                       ValueRange arguments) {
    ImplicitLocOpBuilder builder(loc, body);
    IRMapping copies[kFactor];
    for (auto [index, copy] : llvm::enumerate(copies)) {
      copy.map(outer.getInductionVar(),
               builder.createOrFold<arith::AddIOp>(
                   counter, createInt(builder, counter, index)));
      for (Operation &op :
           llvm::make_range(outer.getBody()->begin(), inner->getIterator()))
        builder.clone(op, copy);
    }
    jamInnerLoops(builder, inner, copies);
    SmallVector<Value> carried(arguments);
    for (IRMapping &copy : copies) {
      copy.map(outer.getRegionIterArgs(), carried);
      for (Operation *op = inner->getNextNode(); op->getNextNode();
           op = op->getNextNode())
        builder.clone(*op, copy);
      carried = lookUp(outer.getYieldedValues(), copy);
    }
    scf::YieldOp::create(builder, carried);
  };

  ImplicitLocOpBuilder builder(outer.getLoc(), outer);
  Value split = createSplit(builder, outer);
  auto groups = scf::ForOp::create(
      builder, outer.getLowerBound(), split, createInt(builder, split, kFactor),
      outer.getInitArgs(), buildBody, outer.getUnsignedCmp());
  outer.setLowerBound(split);
  outer.getInitArgsMutable().assign(groups.getResults());
}

namespace {

struct UnrollAndJam : prev::impl::UnrollAndJamPassBase<UnrollAndJam> {
  void runOnOperation() override {
    SmallVector<std::pair<scf::ForOp, scf::ForOp>> nests;
    getOperation()->walk([&](scf::ForOp inner) {
      auto outer = dyn_cast<scf::ForOp>(inner->getParentOp());
      Type counter = outer ? outer.getInductionVar().getType() : nullptr;
      if (outer && (counter.isIndex() || counter.isInteger(64)) &&
          isLegal(outer, inner) && isProfitable(outer, inner))
        nests.emplace_back(outer, inner);
    });
    for (auto [outer, inner] : nests)
      unrollAndJam(outer, inner);
    numJammed += nests.size();
  }
};

} // namespace
