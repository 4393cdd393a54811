//===- HostedFeatures.cpp - What only a C library gives -------------------===//

#include "Analysis/HostedFeatures.h"
#include "Support/Symbols.h"

#include "mlir/Interfaces/FunctionInterfaces.h"

using namespace mlir;
using namespace prev;

bool prev::isHosted(ModuleOp module) {
  return llvm::any_of(module.getOps<FunctionOpInterface>(), [](auto function) {
    return function.getName().starts_with(kHostedPrefix);
  });
}
