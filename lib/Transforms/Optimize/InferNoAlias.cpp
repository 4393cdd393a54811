//===- InferNoAlias.cpp - Find parameters that alias nothing --------------===//
//
// An *object* is a memref global, or all that one `memref.alloca` makes. A
// value may be any object that flows to it through calls. One that is used in a
// way that is not followed here may turn up anywhere, and is *lost*.
//
//===----------------------------------------------------------------------===//

#include "Analysis/PrivateSymbols.h"
#include "prev/Analysis/CallGraph.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_INFERNOALIASPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-infer-no-alias"
ALWAYS_ENABLED_STATISTIC(numMarked, "Parameters marked");

namespace {

class AliasFinder {
public:
  explicit AliasFinder(ModuleOp module);

  bool aliasesNothing(BlockArgument parameter);

private:
  void follow(Operation *object, SmallVector<Value> pending);
  bool isNamedDuring(func::FuncOp function, memref::GlobalOp global);

  SymbolTable symbols;
  PrivateSymbols uses;
  CallGraphAnalysis graph;
  /// The functions of which every call is known.
  DenseMap<Operation *, SmallVector<func::CallOp>> callers;
  DenseMap<Value, SmallPtrSet<Operation *, 2>> objects;
  DenseSet<Operation *> lost;
  /// The parameters that may also be something that is no object.
  DenseSet<Value> unknown;
  /// For a global, the functions during whose calls it may be named.
  DenseMap<Operation *, DenseSet<Operation *>> naming;
};

} // namespace

void AliasFinder::follow(Operation *object, SmallVector<Value> pending) {
  while (!pending.empty()) {
    Value value = pending.pop_back_val();
    if (!objects[value].insert(object).second)
      continue;
    for (OpOperand &use : value.getUses()) {
      auto call = dyn_cast<func::CallOp>(use.getOwner());
      auto callee =
          call ? symbols.lookup<func::FuncOp>(call.getCallee()) : nullptr;
      if (callers.contains(callee))
        pending.push_back(callee.getArgument(use.getOperandNumber()));
      else if (!isa<memref::LoadOp>(use.getOwner()) &&
               !(isa<memref::StoreOp>(use.getOwner()) &&
                 use.getOperandNumber() == 1))
        lost.insert(object);
    }
  }
}

AliasFinder::AliasFinder(ModuleOp module)
    : symbols(module), uses(module), graph(module) {
  for (auto function : module.getOps<func::FuncOp>())
    if (auto calls = uses.getUsers<func::CallOp>(function);
        calls && !function.isExternal())
      callers[function] = *calls;

  module.walk([&](Operation *op) {
    if (auto slot = dyn_cast<memref::AllocaOp>(op))
      follow(slot, {slot});
    if (auto global = dyn_cast<memref::GlobalOp>(op))
      if (auto names = uses.getUsers<memref::GetGlobalOp>(global))
        follow(global, llvm::to_vector_of<Value>(*names));
  });

  // What is no object, or may be none, makes each parameter that it reaches so.
  SmallVector<std::pair<Value, Value>> passings;
  for (auto &[function, calls] : callers)
    for (func::CallOp call : calls)
      for (auto [argument, parameter] : llvm::zip_equal(
               call.getOperands(), function->getRegion(0).getArguments()))
        if (isa<BaseMemRefType>(argument.getType()))
          passings.emplace_back(argument, parameter);
  for (bool hasGrown = true; std::exchange(hasGrown, false);)
    for (auto [argument, parameter] : passings)
      if (!objects.contains(argument) || unknown.contains(argument))
        hasGrown |= unknown.insert(parameter).second;
}

/// Returns true if a call of `function` may reach `global` by its name.
bool AliasFinder::isNamedDuring(func::FuncOp function,
                                memref::GlobalOp global) {
  auto [entry, isNew] = naming.try_emplace(global);
  if (isNew) {
    auto names = uses.getUsers<memref::GetGlobalOp>(global);
    auto functions =
        llvm::map_to_vector(*names, [](Operation *name) -> Operation * {
          return name->getParentOfType<FunctionOpInterface>();
        });
    entry->second = graph.findCallers(functions);
    entry->second.insert_range(functions);
  }
  return entry->second.contains(function);
}

bool AliasFinder::aliasesNothing(BlockArgument parameter) {
  auto found = objects.find(parameter);
  if (found == objects.end() || unknown.contains(parameter))
    return false;
  auto function = cast<func::FuncOp>(parameter.getOwner()->getParentOp());
  return llvm::none_of(found->second, [&](Operation *object) {
    auto mayBeObject = [&](Value other) {
      auto others = objects.find(other);
      return other != parameter && others != objects.end() &&
             others->second.contains(object);
    };
    auto global = dyn_cast<memref::GlobalOp>(object);
    return lost.contains(object) ||
           llvm::any_of(function.getArguments(), mayBeObject) ||
           (global && isNamedDuring(function, global));
  });
}

namespace {

struct InferNoAlias : prev::impl::InferNoAliasPassBase<InferNoAlias> {
  void runOnOperation() override {
    SmallVector<BlockArgument> candidates;
    for (auto function : getOperation().getOps<func::FuncOp>())
      for (BlockArgument parameter : function.getArguments())
        if (isa<MemRefType>(parameter.getType()))
          candidates.push_back(parameter);
    if (candidates.empty())
      return markAllAnalysesPreserved();

    AliasFinder finder(getOperation());
    for (BlockArgument parameter : candidates) {
      if (!finder.aliasesNothing(parameter))
        continue;
      cast<func::FuncOp>(parameter.getOwner()->getParentOp())
          .setArgAttr(parameter.getArgNumber(),
                      LLVM::LLVMDialect::getNoAliasAttrName(),
                      UnitAttr::get(&getContext()));
      ++numMarked;
    }
  }
};

} // namespace
