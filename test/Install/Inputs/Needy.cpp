//===- Needy.cpp - A plugin that needs a library which the tools lack -----===//

#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Tools/Plugins/PassPlugin.h"

namespace mlir {
std::unique_ptr<Pass> createLiftControlFlowToSCFPass();
} // namespace mlir

extern "C" mlir::PassPluginLibraryInfo mlirGetPassPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "Needy", "1",
          [] { mlir::registerPass(mlir::createLiftControlFlowToSCFPass); }};
}
