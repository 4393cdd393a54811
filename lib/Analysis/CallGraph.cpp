//===- CallGraph.cpp - Which functions may call which ---------------------===//

#include "Analysis/CallGraph.h"
#include "Support/Symbols.h"

using namespace mlir;

/// The runtime calls the body of a `try`. It may also raise a signal or exit,
/// and C then calls whatever handlers it has been given.
static bool mayBeCalledBack(ModuleOp module, SymbolTable &symbols) {
  auto uses = SymbolTable::getSymbolUses(&module.getBodyRegion());
  return !uses || llvm::any_of(*uses, [&](const SymbolTable::SymbolUse &use) {
    return !isa<CallOpInterface>(use.getUser()) &&
           isa_and_present<FunctionOpInterface>(
               symbols.lookup(use.getSymbolRef().getRootReference()));
  });
}

prev::CallGraph::CallGraph(ModuleOp module, SymbolTable &symbols) {
  bool runtimeCallsBack = mayBeCalledBack(module, symbols);
  module.walk([&](CallOpInterface op) {
    Operation *caller = op->getParentOfType<FunctionOpInterface>();
    auto call = dyn_cast<func::CallOp>(*op);
    auto callee =
        call ? symbols.lookup<func::FuncOp>(call.getCallee()) : nullptr;
    if (callee && !callee.isExternal())
      callers[callee].push_back(caller);
    else if (!callee || runtimeCallsBack ||
             !callee.getName().starts_with(kRuntimePrefix))
      callingOut.push_back(caller);
  });
}

DenseSet<Operation *>
prev::CallGraph::findCallers(ArrayRef<Operation *> functions) const {
  DenseSet<Operation *> found;
  SmallVector<Operation *> pending = callingOut;
  for (Operation *function : functions)
    pending.append(callers.lookup(function));
  while (!pending.empty())
    if (Operation *caller = pending.pop_back_val(); found.insert(caller).second)
      pending.append(callers.lookup(caller));
  return found;
}
