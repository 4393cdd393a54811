//===- UnusedSymbols.cpp - Drops what a program never names ---------------===//

#include "Driver/UnusedSymbols.h"
#include "Analysis/SymbolUses.h"

#include "llvm/ADT/SetVector.h"

using namespace mlir;

void prev::eraseUnusedSymbols(ModuleOp module) {
  std::optional<SymbolUses> uses = findSymbolUses(module);
  if (!uses)
    return;
  DenseMap<Operation *, SmallVector<StringAttr>> names;
  for (const SymbolTable::SymbolUse &use : *uses)
    names[module.getBody()->findAncestorOpInBlock(*use.getUser())].push_back(
        use.getSymbolRef().getRootReference());

  DenseMap<StringAttr, Operation *> discardable;
  llvm::SetVector<Operation *> used;
  for (Operation &op : module.getOps()) {
    auto symbol = dyn_cast<SymbolOpInterface>(op);
    if (symbol && symbol.isPrivate() && symbol.canDiscardOnUseEmpty())
      discardable[symbol.getNameAttr()] = &op;
    else
      used.insert(&op);
  }
  for (size_t done = 0; done < used.size(); ++done)
    for (StringAttr name : names[used[done]])
      if (Operation *symbol = discardable.lookup(name))
        used.insert(symbol);
  for (Operation &op : llvm::make_early_inc_range(module.getOps()))
    if (!used.contains(&op))
      op.erase();
}
