//===- Constructors.cpp - What runs before and after main -----------------===//

#include "Analysis/Constructors.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

#include <map>

using namespace mlir;

SmallVector<FlatSymbolRefAttr> prev::findConstructors(ModuleOp module) {
  std::multimap<int64_t, FlatSymbolRefAttr> ranked;
  for (auto list : module.getOps<LLVM::GlobalCtorsOp>())
    for (auto [priority, name] :
         llvm::zip_equal(list.getPriorities(), list.getCtors()))
      ranked.emplace(cast<IntegerAttr>(priority).getInt(),
                     cast<FlatSymbolRefAttr>(name));
  return llvm::to_vector(llvm::make_second_range(ranked));
}

Operation *prev::findDestructor(ModuleOp module) {
  for (auto list : module.getOps<LLVM::GlobalDtorsOp>())
    if (!list.getDtors().empty())
      return module.lookupSymbol(cast<FlatSymbolRefAttr>(list.getDtors()[0]));
  return nullptr;
}
