//===- PointsToSolver.cpp - Unifies the classes of addresses --------------===//

#include "Analysis/PointsToSolver.h"
#include "Analysis/SymbolUses.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Matchers.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;

static bool isAddress(Value value) {
  return isa<PointerType, BaseMemRefType>(value.getType());
}

//===----------------------------------------------------------------------===//
// The graph
//===----------------------------------------------------------------------===//

auto PointsToAnalysis::Solver::create() -> Id {
  return nodes.emplace_back(Node{static_cast<Id>(nodes.size())}).leader;
}

auto PointsToAnalysis::Solver::find(Id id) -> Id {
  while (nodes[id].leader != id)
    id = nodes[id].leader = nodes[nodes[id].leader].leader;
  return id;
}

/// The parts themselves are compared where they are used.
static bool haveSameLayout(Type a, Type b) {
  if (a == b || (isa<PointerType>(a) && isa<PointerType>(b)) ||
      (isa<FunctionType>(a) && isa<FunctionType>(b)))
    return true;
  if (isa<ArrayType>(a) && isa<ArrayType>(b))
    return cast<ArrayType>(a).getLength() == cast<ArrayType>(b).getLength() &&
           getStorageSize(a) == getStorageSize(b);
  auto first = dyn_cast<RecordType>(a), second = dyn_cast<RecordType>(b);
  return first && second && !first.hasOverlap() && !second.hasOverlap() &&
         llvm::equal(first.getFields(), second.getFields(),
                     [](const RecordField &x, const RecordField &y) {
                       return getStorageSize(x.type) == getStorageSize(y.type);
                     });
}

void PointsToAnalysis::Solver::setShape(Id id, Type shape) {
  Node &node = nodes[find(id)];
  auto record = dyn_cast<RecordType>(shape);
  node.escapes |= (record && record.hasOverlap()) ||
                  (node.shape && !haveSameLayout(node.shape, shape));
  node.shape = shape;
}

void PointsToAnalysis::Solver::unify(Id a, Id b) {
  SmallVector<std::pair<Id, Id>> pending = {{a, b}};
  while (!pending.empty()) {
    std::tie(a, b) = pending.pop_back_val();
    a = find(a);
    b = find(b);
    if (a == b)
      continue;
    if (nodes[a].parts.size() < nodes[b].parts.size())
      std::swap(a, b);
    Node &kept = nodes[a];
    Node merged = std::exchange(nodes[b], Node{a});
    kept.escapes |= merged.escapes;
    kept.isFreed |= merged.isFreed;
    if (merged.shape)
      setShape(a, merged.shape);
    if (!kept.pointee)
      kept.pointee = merged.pointee;
    else if (merged.pointee)
      pending.emplace_back(*kept.pointee, *merged.pointee);
    for (auto [index, part] : merged.parts)
      pending.emplace_back(kept.parts.try_emplace(index, part).first->second,
                           part);
  }
}

auto PointsToAnalysis::Solver::getPart(Id whole, unsigned index) -> Id {
  whole = find(whole);
  if (!nodes[whole].parts.contains(index)) {
    Id part = create();
    nodes[whole].parts[index] = part;
  }
  return nodes[whole].parts[index];
}

auto PointsToAnalysis::Solver::getPointee(Id cell) -> Id {
  cell = find(cell);
  if (!nodes[cell].pointee) {
    Id pointee = create();
    nodes[cell].pointee = pointee;
  }
  return *nodes[cell].pointee;
}

//===----------------------------------------------------------------------===//
// The ops
//===----------------------------------------------------------------------===//

auto PointsToAnalysis::Solver::getNode(Value address) -> Id {
  // Null points to nothing, and must not join the places that it flows to.
  if (address.getDefiningOp<NullOp>())
    return create();
  auto [entry, isNew] = values.try_emplace(address);
  if (isNew)
    entry->second = create();
  return entry->second;
}

/// Returns the node of an address on whose type something relies.
auto PointsToAnalysis::Solver::use(Value address) -> Id {
  Id id = getNode(address);
  Type pointee = prev::getPointee(address.getType());
  setShape(id, pointee ? pointee : address.getType());
  return id;
}

static bool startsAsZero(Operation *global) {
  if (auto own = dyn_cast<GlobalOp>(global))
    return !own.getText();
  auto contents = dyn_cast_if_present<SplatElementsAttr>(
      cast<memref::GlobalOp>(global).getInitialValueAttr());
  return contents && matchPattern(contents, m_Zero());
}

auto PointsToAnalysis::Solver::getGlobal(Operation *global) -> Id {
  auto [entry, isNew] = objects.try_emplace(global);
  if (isNew) {
    entry->second = create();
    nodes.back().escapes = !cast<SymbolOpInterface>(global).isPrivate() ||
                           global->getParentOp() != module ||
                           !startsAsZero(global);
  }
  return entry->second;
}

void PointsToAnalysis::Solver::exposeGlobals() {
  auto uses = findSymbolUses(module);
  auto expose = [&](Operation *op) {
    if (isa_and_present<GlobalOp, memref::GlobalOp>(op))
      nodes[find(getGlobal(op))].escapes = true;
  };
  if (!uses)
    return module->walk(expose);
  for (const SymbolTable::SymbolUse &use : *uses)
    if (!isa<AddressOfOp, memref::GetGlobalOp>(use.getUser()))
      expose(symbols.lookupSymbolIn(module, use.getSymbolRef()));
}

void PointsToAnalysis::Solver::flow(ValueRange from, ValueRange to) {
  for (auto [source, target] : llvm::zip(from, to))
    if (isAddress(source))
      unify(getNode(source), getNode(target));
}

void PointsToAnalysis::Solver::escape(ValueRange all) {
  for (Value value : all)
    if (isAddress(value))
      nodes[find(getNode(value))].escapes = true;
}

bool PointsToAnalysis::Solver::visitMemory(Operation *op) {
  if (Value address = getAccessedAddress(op)) {
    Id cell = use(address);
    Value value = op->getNumResults() ? op->getResult(0) : op->getOperand(0);
    if (isAddress(value))
      unify(getPointee(cell), getNode(value));
    return true;
  }
  auto name = [&](Value address, FlatSymbolRefAttr symbol) {
    unify(use(address), getGlobal(symbols.lookupNearestSymbolFrom(op, symbol)));
  };
  bool isKnown = true;
  llvm::TypeSwitch<Operation *>(op)
      .Case<VarOp, NewOp, FunctionPointerOp, memref::AllocaOp>(
          [&](Operation *) { objects[op] = use(op->getResult(0)); })
      .Case([&](AddressOfOp get) { name(get, get.getGlobalAttr()); })
      .Case([&](memref::GetGlobalOp get) { name(get, get.getNameAttr()); })
      .Case([&](ElementOp element) {
        unify(getPart(use(element.getBase()), 0), use(element));
      })
      .Case([&](FieldOp field) {
        unify(getPart(use(field.getBase()), field.getIndex()), use(field));
      })
      .Case([&](CopyOp copy) {
        unify(use(copy.getSource()), use(copy.getTarget()));
      })
      .Case([&](DelOp del) {
        nodes[find(getNode(del.getPointer()))].isFreed = true;
      })
      .Case<CmpOp, NullOp>([](Operation *) {})
      .Default([&](Operation *) { isKnown = false; });
  return isKnown;
}

bool PointsToAnalysis::Solver::visitCall(Operation *op) {
  auto giveBack = [&](Operation *function, ValueRange results) {
    for (auto [index, value] : llvm::enumerate(results))
      if (isAddress(value))
        unify(returned.try_emplace({function, index}, getNode(value))
                  .first->second,
              getNode(value));
  };
  if (isa<func::ReturnOp, ReturnOp>(op)) {
    giveBack(op->getParentOp(), op->getOperands());
    return !result.graph.hasUnknownCallers(op->getParentOp());
  }
  // A function that is pointed to has unknown callers.
  if (auto indirect = dyn_cast<CallPointerOp>(op)) {
    use(indirect.getCallee());
    escape(indirect.getArguments());
    escape(indirect.getResults());
    return true;
  }
  if (Operation *callee = result.graph.getCallee(op)) {
    flow(op->getOperands(), callee->getRegion(0).getArguments());
    giveBack(callee, op->getResults());
    // Any other op that ends a function may return what it likes.
    return llvm::all_of(callee->getRegion(0), [](Block &block) {
      return isa<func::ReturnOp, ReturnOp>(block.back()) ||
             block.getNumSuccessors() > 0;
    });
  }
  auto call = dyn_cast<func::CallOp>(op);
  if (call && call.getCallee() == kAllocateSymbol && op->getNumResults() == 1 &&
      isa<PointerType>(op->getResult(0).getType())) {
    objects[op] = getNode(op->getResult(0));
    return true;
  }
  if (call && call.getCallee() == kFreeSymbol && op->getNumOperands() == 1 &&
      isa<PointerType>(op->getOperand(0).getType())) {
    nodes[find(getNode(op->getOperand(0)))].isFreed = true;
    return true;
  }
  return false;
}

void PointsToAnalysis::Solver::visitFunction(Operation *function) {
  if (auto nested = dyn_cast<FuncOp>(function))
    flow(nested.getCaptures(), nested.getCaptureArguments());
  Region &body = function->getRegion(0);
  for (Block &block : body)
    if (!block.isEntryBlock() || result.graph.hasUnknownCallers(function))
      escape(block.getArguments());
}

bool PointsToAnalysis::Solver::visitFlow(Operation *op) {
  if (isa<scf::YieldOp, scf::ConditionOp, YieldOp>(op))
    return isa<scf::ForOp, scf::IfOp, scf::WhileOp, CompoundOp>(
        op->getParentOp());
  if (isa<CastOp>(op)) {
    if (!isAddress(op->getOperand(0)) || !isAddress(op->getResult(0)))
      return false;
    flow(op->getOperands(), op->getResults());
  } else if (auto choice = dyn_cast<arith::SelectOp>(op)) {
    flow(choice.getTrueValue(), op->getResults());
    flow(choice.getFalseValue(), op->getResults());
  } else if (auto loop = dyn_cast<scf::WhileOp>(op)) {
    flow(loop.getInits(), loop.getBeforeArguments());
    flow(loop.getYieldOp().getResults(), loop.getBeforeArguments());
    flow(loop.getConditionOp().getArgs(), loop.getAfterArguments());
    flow(loop.getConditionOp().getArgs(), loop.getResults());
  } else if (auto counted = dyn_cast<scf::ForOp>(op)) {
    flow(counted.getInitArgs(), counted.getResults());
    flow(counted.getRegionIterArgs(), counted.getResults());
    flow(counted.getYieldedValues(), counted.getResults());
  } else if (isa<scf::IfOp, CompoundOp>(op)) {
    for (Region &region : op->getRegions())
      for (Block &block : region)
        flow(block.back().getOperands(), op->getResults());
  } else {
    return false;
  }
  return true;
}

//===----------------------------------------------------------------------===//
// The result
//===----------------------------------------------------------------------===//

/// From one place of an object, arithmetic leads to all its others.
void PointsToAnalysis::Solver::spreadEscapes() {
  std::vector<SmallVector<Id, 2>> neighbours(nodes.size());
  SmallVector<Id> pending;
  for (Id id = 0; id < nodes.size(); ++id) {
    for (auto [index, part] : nodes[id].parts) {
      neighbours[id].push_back(find(part));
      neighbours[find(part)].push_back(id);
    }
    if (nodes[id].pointee)
      neighbours[id].push_back(find(*nodes[id].pointee));
    if (nodes[id].escapes)
      pending.push_back(id);
  }
  while (!pending.empty())
    for (Id next : neighbours[pending.pop_back_val()])
      if (!std::exchange(nodes[next].escapes, true))
        pending.push_back(next);
}

void PointsToAnalysis::Solver::markReused(Id id,
                                          std::optional<uint64_t> offset) {
  Facts &facts = result.facts[llvm::to_underlying(numbers[id])];
  if (facts.mayBeReused &&
      (!facts.offsetInReused || facts.offsetInReused == offset))
    return;
  if (std::exchange(facts.mayBeReused, true))
    offset.reset();
  facts.offsetInReused = offset;
  auto record = dyn_cast_if_present<RecordType>(nodes[id].shape);
  for (auto [index, part] : nodes[id].parts)
    markReused(find(part),
               record && offset
                   ? std::optional(*offset + record.getFieldOffset(index))
                   : std::nullopt);
}

void PointsToAnalysis::Solver::number() {
  result.facts.emplace_back();
  numbers.resize(nodes.size(), MemoryClass::Escaped);
  // Classes are numbered in the order of their first addresses.
  auto getClass = [&](Id id) {
    id = find(id);
    if (!nodes[id].escapes && numbers[id] == MemoryClass::Escaped) {
      numbers[id] = static_cast<MemoryClass>(result.facts.size());
      result.facts.emplace_back();
    }
    return numbers[id];
  };
  auto getFacts = [&](MemoryClass which) -> Facts & {
    return result.facts[llvm::to_underlying(which)];
  };
  for (auto [value, id] : values)
    result.classes[value] = getClass(id);
  for (auto [op, id] : objects)
    getFacts(getClass(id)).objects.push_back(op);
  for (Id id = 0; id < nodes.size(); ++id) {
    if (nodes[id].escapes)
      continue;
    for (auto [index, part] : nodes[id].parts) {
      MemoryClass outer = getClass(id), inner = getClass(part);
      getFacts(outer).parts.push_back(inner);
      getFacts(inner).wholes.push_back(outer);
    }
  }
  // An object that is never freed may still get the memory of one that was.
  if (llvm::any_of(nodes, [](const Node &node) {
        return node.isFreed && !node.escapes;
      }))
    for (auto [op, id] : objects)
      if (isa<NewOp, func::CallOp>(op) && !nodes[find(id)].escapes)
        markReused(find(id), 0);
}

void PointsToAnalysis::Solver::run() {
  module->walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (CallGraphAnalysis::isFunction(op))
      return visitFunction(op);
    if (visitMemory(op) || visitCall(op) || visitFlow(op))
      return;
    escape(op->getOperands());
    escape(op->getResults());
    for (Region &region : op->getRegions())
      for (Block &block : region)
        escape(block.getArguments());
  });
  exposeGlobals();
  spreadEscapes();
  number();
}
