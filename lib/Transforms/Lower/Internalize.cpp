//===- Internalize.cpp - Make everything but main private -----------------===//

#include "Support/Symbols.h"
#include "prev/Transforms/Passes.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Interfaces/FunctionInterfaces.h"

namespace prev {
#define GEN_PASS_DEF_INTERNALIZEPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

namespace {

struct Internalize : prev::impl::InternalizePassBase<Internalize> {
  void runOnOperation() override {
    ModuleOp module = getOperation();
    auto main = module.lookupSymbol<FunctionOpInterface>(kMainSymbol);
    if (!main || main.isExternal())
      return markAllAnalysesPreserved();
    // Nothing in the module names a script of the transform dialect.
    for (auto symbol : module.getOps<SymbolOpInterface>())
      if (symbol->getName().getDialectNamespace() != "transform")
        symbol.setVisibility(symbol.getName() == kMainSymbol ||
                                     symbol.getName() == kEntrySymbol
                                 ? SymbolTable::Visibility::Public
                                 : SymbolTable::Visibility::Private);
  }
};

} // namespace
