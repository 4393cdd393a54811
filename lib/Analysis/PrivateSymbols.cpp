//===- PrivateSymbols.cpp - Symbols whose every use is known --------------===//

#include "Analysis/PrivateSymbols.h"
#include "Analysis/SymbolUses.h"

using namespace mlir;
using namespace prev;

PrivateSymbols::PrivateSymbols(ModuleOp module) {
  auto uses = findSymbolUses(module);
  if (!uses)
    return;
  isComplete = true;
  for (const SymbolTable::SymbolUse &use : *uses)
    users[use.getSymbolRef().getRootReference()].push_back(use.getUser());
}
