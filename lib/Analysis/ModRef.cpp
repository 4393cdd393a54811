//===- ModRef.cpp - What each function may read and write -----------------===//

#include "prev/Analysis/ModRef.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"

using namespace mlir;
using namespace prev;

/// Sets that grow along a chain of calls would take quadratic time.
constexpr unsigned kMaxClasses = 2000;
constexpr unsigned kMaxRounds = 8;

static Effects getUnbounded() {
  return {{}, {}, /*isUnbounded=*/true, /*isObservable=*/true};
}

bool Effects::add(const Effects &other) {
  if (isUnbounded)
    return false;
  if (other.isUnbounded) {
    *this = getUnbounded();
    return true;
  }
  bool hasGrown = other.isObservable && !std::exchange(isObservable, true);
  hasGrown |= reads |= other.reads;
  hasGrown |= writes |= other.writes;
  return hasGrown;
}

void ModRefAnalysis::addOwnEffects(Operation *op, Effects &effects) const {
  auto touch = [&](llvm::SparseBitVector<> &set, Value address) {
    for (MemoryClass part : pointsTo.getParts(pointsTo.getClass(address)))
      set.set(llvm::to_underlying(part));
  };
  const CallGraphAnalysis &graph = pointsTo.getCallGraph();
  if (Operation *callee = graph.getCallee(op)) {
    auto known = functions.find(callee);
    // A callee that has no effects yet is part of a recursion.
    if (known == functions.end())
      effects.isObservable = true;
    else
      effects.add(known->second);
  } else if (auto call = dyn_cast<func::CallOp>(op);
             call && !graph.leadsOut(op)) {
    effects.isObservable = true;
    for (Value argument : call.getOperands())
      touch(call.getCallee() == kFreeSymbol ? effects.writes : effects.reads,
            argument);
    touch(effects.reads, nullptr);
    touch(effects.writes, nullptr);
  } else if (auto declared = dyn_cast<MemoryEffectOpInterface>(op)) {
    SmallVector<MemoryEffects::EffectInstance> all;
    declared.getEffects(all);
    for (const MemoryEffects::EffectInstance &each : all) {
      bool reads = isa<MemoryEffects::Read>(each.getEffect());
      bool isMemory = isa<SideEffects::DefaultResource>(each.getResource());
      if (isa<SideEffects::AutomaticAllocationScopeResource>(
              each.getResource()))
        continue;
      effects.isObservable |=
          !PointsToAnalysis::getAccessedAddress(op) && !isa<CopyOp>(op);
      if (isMemory && !isa<MemoryEffects::Allocate>(each.getEffect()))
        touch(reads ? effects.reads : effects.writes, each.getValue());
    }
  } else if (!op->hasTrait<OpTrait::HasRecursiveMemoryEffects>()) {
    effects.add(getUnbounded());
  }
  // A loop of blocks says nowhere that it may not end.
  effects.isObservable |= op->getNumSuccessors() > 0;
}

Effects ModRefAnalysis::collect(Operation *root) const {
  Effects effects;
  root->walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (CallGraphAnalysis::isFunction(op))
      return op == root ? WalkResult::advance() : WalkResult::skip();
    addOwnEffects(op, effects);
    return effects.isUnbounded ? WalkResult::interrupt()
                               : WalkResult::advance();
  });
  if (effects.reads.count() + effects.writes.count() > kMaxClasses)
    return getUnbounded();
  return effects;
}

ModRefAnalysis::ModRefAnalysis(Operation *module) : pointsTo(module) {
  ArrayRef<Operation *> order = pointsTo.getCallGraph().getFunctions();
  for (unsigned round = 0; round < kMaxRounds; ++round) {
    bool hasGrown = false;
    for (Operation *function : order) {
      Effects effects = collect(function);
      hasGrown |= functions[function].add(effects) || round == 0;
    }
    if (!hasGrown)
      return;
  }
  for (Operation *function : order)
    functions[function] = getUnbounded();
}

Effects ModRefAnalysis::getEffects(Operation *op) const {
  auto known = functions.find(op);
  return known == functions.end() ? collect(op) : known->second;
}

ModRefResult ModRefAnalysis::getModRef(Operation *op, Value address) const {
  if (PointsToAnalysis::getAccessedAddress(op))
    return pointsTo.getModRef(op, address);
  if (!pointsTo.knows(address))
    return ModRefResult::getModAndRef();
  Effects effects = getEffects(op);
  ModRefResult result = ModRefResult::getNoModRef();
  for (MemoryClass part : pointsTo.getParts(pointsTo.getClass(address))) {
    if (effects.mayRead(part))
      result = result.merge(ModRefResult::getRef());
    if (effects.mayWrite(part))
      result = result.merge(ModRefResult::getMod());
  }
  return result;
}
