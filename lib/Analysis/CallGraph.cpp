//===- CallGraph.cpp - Which functions may call which ---------------------===//

#include "Analysis/CallGraph.h"
#include "Support/Symbols.h"

using namespace mlir;

prev::CallGraph::CallGraph(ModuleOp module, SymbolTable &symbols) {
  module.walk([&](CallOpInterface op) {
    Operation *caller = op->getParentOfType<FunctionOpInterface>();
    auto call = dyn_cast<func::CallOp>(*op);
    auto callee =
        call ? symbols.lookup<func::FuncOp>(call.getCallee()) : nullptr;
    if (callee && !callee.isExternal())
      callers[callee].push_back(caller);
    else if (!callee || !callee.getName().starts_with(kRuntimePrefix))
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
