//===- AgingDialect.cpp - A dialect with upgrades, for the tests ----------===//
//
// It is of the version that AGING_VERSION gives. Each upgrade leaves a mark.
//
//===----------------------------------------------------------------------===//

#include "dialect/Versioning.h"

#include "mlir/IR/Builders.h"
#include "mlir/Tools/Plugins/DialectPlugin.h"

using namespace mlir;

template <char Version>
static LogicalResult upgradeTo(Operation *root) {
  root->walk([](Operation *op) {
    if (op->getName().getDialectNamespace() == "aging")
      op->setAttr(std::string("to") + Version, UnitAttr::get(op->getContext()));
  });
  return success();
}

constexpr prev::Upgrade kUpgrades[] = {upgradeTo<'2'>, upgradeTo<'3'>};

namespace {

struct AgingDialect : Dialect {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(AgingDialect)

  explicit AgingDialect(MLIRContext *context)
      : Dialect(getDialectNamespace(), context, TypeID::get<AgingDialect>()) {
    allowUnknownOperations();
    size_t version = 1;
    StringRef(std::getenv("AGING_VERSION")).getAsInteger(10, version);
    addInterface<prev::VersionedBytecode>(
        ArrayRef(kUpgrades).take_front(version - 1));
  }
  static StringRef getDialectNamespace() { return "aging"; }
};

} // namespace

extern "C" DialectPluginLibraryInfo mlirGetDialectPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "aging", "1",
          [](DialectRegistry *registry) { registry->insert<AgingDialect>(); }};
}
