//===- CallGraph.cpp - Which functions may call which ---------------------===//

#include "prev/Analysis/CallGraph.h"
#include "Analysis/SymbolUses.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"

using namespace mlir;
using namespace prev;

bool CallGraphAnalysis::isFunction(Operation *op) {
  auto function = dyn_cast_if_present<FunctionOpInterface>(op);
  return function ? !function.isExternal() : isa_and_present<FuncOp>(op);
}

bool CallGraphAnalysis::isCall(Operation *op) {
  return isa<CallOp, CallOpInterface>(op);
}

Operation *CallGraphAnalysis::getOwner(Operation *op) {
  do
    op = op->getParentOp();
  while (op && !isFunction(op));
  return op;
}

CallGraphAnalysis::CallGraphAnalysis(Operation *module) {
  SymbolTableCollection symbols;
  DenseSet<Operation *> addressed;
  auto uses = findSymbolUses(module);
  if (uses)
    for (const SymbolTable::SymbolUse &use : *uses)
      if (Operation *named = symbols.lookupSymbolIn(module, use.getSymbolRef());
          isa_and_present<FunctionOpInterface>(named) &&
          !isa<func::CallOp>(use.getUser()))
        addressed.insert(named);
  // The runtime calls the body of a `try`. It may also raise a signal or exit,
  // and C then calls whatever handlers it has been given.
  bool runtimeCallsBack = !uses || !addressed.empty();

  module->walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (isFunction(op)) {
      functions.push_back(op);
      auto symbol = dyn_cast<SymbolOpInterface>(op);
      if (!isa<FuncOp>(op) &&
          (!uses || !isa<func::FuncOp>(op) || !symbol.isPrivate() ||
           addressed.contains(op) || op->getParentOp() != module))
        entries.insert(op);
    }
    if (!isCall(op))
      return;
    Operation *callee = nullptr;
    auto call = dyn_cast<func::CallOp>(op);
    if (call)
      callee = symbols.lookupNearestSymbolFrom(op, call.getCalleeAttr());
    else if (auto nested = dyn_cast<CallOp>(op))
      callee = nested.lookupCallee();
    if (isFunction(callee)) {
      callees[op] = callee;
      if (Operation *caller = getOwner(op))
        callers[callee].push_back(caller);
      else
        entries.insert(callee);
    } else if (!call || runtimeCallsBack ||
               !call.getCallee().starts_with(kRuntimePrefix)) {
      outwardCalls.insert(op);
    }
  });
  sortFunctions();
}

/// A search along the edges to callers finishes each function after them.
void CallGraphAnalysis::sortFunctions() {
  SmallVector<Operation *> finished;
  DenseSet<Operation *> seen;
  SmallVector<std::pair<Operation *, bool>> pending;
  for (Operation *function : functions)
    pending.emplace_back(function, false);
  while (!pending.empty()) {
    auto [function, isFinished] = pending.pop_back_val();
    if (isFinished) {
      finished.push_back(function);
    } else if (seen.insert(function).second) {
      pending.emplace_back(function, true);
      for (Operation *caller : callers[function])
        pending.emplace_back(caller, false);
    }
  }
  functions.assign(finished.rbegin(), finished.rend());
}

CallGraphAnalysis::Ops CallGraphAnalysis::getTargets(Operation *call) const {
  if (auto found = callees.find(call); found != callees.end())
    return found->second;
  return leadsOut(call) ? entries.getArrayRef() : Ops();
}

DenseSet<Operation *> CallGraphAnalysis::findCallers(Ops targets) const {
  DenseSet<Operation *> found;
  SmallVector<Operation *> pending;
  bool hasLeft = false;
  auto addCallers = [&](Operation *function) {
    pending.append(callers.lookup(function));
    if (hasUnknownCallers(function) && !std::exchange(hasLeft, true))
      llvm::append_range(pending, llvm::map_range(outwardCalls, getOwner));
  };
  llvm::for_each(targets, addCallers);
  while (!pending.empty())
    if (Operation *caller = pending.pop_back_val();
        caller && found.insert(caller).second)
      addCallers(caller);
  return found;
}
