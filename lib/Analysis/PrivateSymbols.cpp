//===- PrivateSymbols.cpp - Symbols whose every use is known --------------===//

#include "Analysis/PrivateSymbols.h"

using namespace mlir;
using namespace prev;

PrivateSymbols::PrivateSymbols(ModuleOp module) {
  auto uses = SymbolTable::getSymbolUses(&module.getBodyRegion());
  if (!uses)
    return;
  isComplete = true;
  for (const SymbolTable::SymbolUse &use : *uses)
    users[use.getSymbolRef().getRootReference()].push_back(use.getUser());
}
