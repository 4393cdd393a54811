//===- Constructors.cpp - What runs before and after main -----------------===//

#include "Analysis/Constructors.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

#include <map>

using namespace mlir;

template <typename Lists, typename GetFunctions>
static SmallVector<FlatSymbolRefAttr> rank(Lists lists,
                                           GetFunctions getFunctions) {
  std::multimap<int64_t, FlatSymbolRefAttr> ranked;
  for (auto list : lists)
    for (auto [priority, name] :
         llvm::zip_equal(list.getPriorities(), getFunctions(list)))
      ranked.emplace(cast<IntegerAttr>(priority).getInt(),
                     cast<FlatSymbolRefAttr>(name));
  return llvm::to_vector(llvm::make_second_range(ranked));
}

SmallVector<FlatSymbolRefAttr> prev::findConstructors(ModuleOp module) {
  return rank(module.getOps<LLVM::GlobalCtorsOp>(),
              [](LLVM::GlobalCtorsOp list) { return list.getCtors(); });
}

SmallVector<FlatSymbolRefAttr> prev::findDestructors(ModuleOp module) {
  return rank(module.getOps<LLVM::GlobalDtorsOp>(),
              [](LLVM::GlobalDtorsOp list) { return list.getDtors(); });
}

bool prev::takesArguments(FunctionOpInterface main) {
  ArrayRef<Type> types = main.getArgumentTypes();
  return !types.empty() && types.size() <= 3 && types[0].isInteger(32) &&
         llvm::all_of(types.drop_front(), llvm::IsaPred<LLVM::LLVMPointerType>);
}
