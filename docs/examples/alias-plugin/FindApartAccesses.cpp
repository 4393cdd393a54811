// Tells, for each store, how many loads of its function it cannot affect.

#include "prev/Analysis/PointsTo.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Tools/Plugins/PassPlugin.h"

using namespace mlir;

namespace {

struct FindApartAccesses
    : PassWrapper<FindApartAccesses, OperationPass<ModuleOp>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(FindApartAccesses)

  StringRef getArgument() const override { return "find-apart-accesses"; }

  void runOnOperation() override {
    AliasAnalysis aliases(getOperation());
    aliases.addAnalysisImplementation(prev::PointsToAnalysis(getOperation()));
    getOperation().walk([&](prev::StoreOp store) {
      unsigned all = 0, apart = 0;
      prev::CallGraphAnalysis::getOwner(store)->walk([&](prev::LoadOp load) {
        ++all;
        apart += aliases.alias(store.getAddress(), load.getAddress()).isNo();
      });
      emitRemark(store.getLoc())
          << "apart from " << apart << " of " << all << " loads";
    });
    markAllAnalysesPreserved();
  }
};

} // namespace

extern "C" PassPluginLibraryInfo mlirGetPassPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "FindApartAccesses", "1",
          [] { PassRegistration<FindApartAccesses>(); }};
}
