//===- PointsTo.cpp - What each address may point to ----------------------===//

#include "prev/Analysis/PointsTo.h"
#include "Analysis/PointsToSolver.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/Utils/StaticValueUtils.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;

PointsToAnalysis::PointsToAnalysis(Operation *module) : graph(module) {
  Solver(module, *this).run();
}

bool PointsToAnalysis::knows(Value address) const {
  return !isa<PointerType, BaseMemRefType>(address.getType()) ||
         classes.contains(address);
}

Value PointsToAnalysis::getAccessedAddress(Operation *op) {
  return llvm::TypeSwitch<Operation *, Value>(op)
      .Case<LoadOp, StoreOp>([](auto access) { return access.getAddress(); })
      .Case<memref::LoadOp, memref::StoreOp>(
          [](auto access) { return access.getMemRef(); })
      .Default(Value());
}

/// Returns `start`, and all that `getNext` leads to from there.
template <typename GetNext>
static SmallVector<MemoryClass> findReachable(MemoryClass start,
                                              GetNext getNext) {
  llvm::SmallSetVector<MemoryClass, 8> found;
  found.insert(start);
  for (size_t done = 0; done < found.size(); ++done)
    found.insert_range(getNext(found[done]));
  return SmallVector<MemoryClass>(found.getArrayRef());
}

SmallVector<MemoryClass> PointsToAnalysis::getParts(MemoryClass whole) const {
  return findReachable(
      whole, [&](MemoryClass each) { return ArrayRef(get(each).parts); });
}

SmallVector<Operation *> PointsToAnalysis::getObjects(MemoryClass part) const {
  SmallVector<Operation *> objects;
  for (MemoryClass whole : findReachable(
           part, [&](MemoryClass each) { return ArrayRef(get(each).wholes); }))
    objects.append(get(whole).objects);
  return objects;
}

/// Returns true for two elements of one array at different constant indices.
static bool areOtherElements(Value lhs, Value rhs) {
  auto first = lhs.getDefiningOp<ElementOp>(),
       second = rhs.getDefiningOp<ElementOp>();
  if (!first || !second || first.getBase() != second.getBase())
    return false;
  std::optional<int64_t> a = getConstantIntValue(first.getIndex());
  std::optional<int64_t> b = getConstantIntValue(second.getIndex());
  return a && b && a != b;
}

AliasResult PointsToAnalysis::alias(Value lhs, Value rhs) const {
  if (lhs == rhs)
    return AliasResult::MustAlias;
  if (!knows(lhs) || !knows(rhs))
    return AliasResult::MayAlias;
  if (areOtherElements(lhs, rhs))
    return AliasResult::NoAlias;
  SmallVector<MemoryClass> parts = getParts(getClass(lhs));
  llvm::SmallDenseSet<MemoryClass> others(llvm::from_range,
                                          getParts(getClass(rhs)));
  return llvm::any_of(parts,
                      [&](MemoryClass part) { return others.contains(part); })
             ? AliasResult::MayAlias
             : AliasResult::NoAlias;
}

ModRefResult PointsToAnalysis::getModRef(Operation *op, Value address) const {
  Value accessed = getAccessedAddress(op);
  if (!accessed)
    return ModRefResult::getModAndRef();
  if (alias(accessed, address).isNo())
    return ModRefResult::getNoModRef();
  return op->getNumResults() ? ModRefResult::getRef() : ModRefResult::getMod();
}
