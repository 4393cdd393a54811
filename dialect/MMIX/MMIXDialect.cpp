//===- MMIXDialect.cpp - Dialect set-up, types and generated code ---------===//

#include "Syntax.h"
#include "dialect/Versioning.h"
#include "prev/Dialect/MMIXOps.h"

#include "mlir/IR/Builders.h"
#include "mlir/IR/DialectImplementation.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

#include "prev/Dialect/MMIXDialect.cpp.inc"
#include "prev/Dialect/MMIXEnums.cpp.inc"
#include "prev/Dialect/MMIXInterfaces.cpp.inc"

#define GET_TYPEDEF_CLASSES
#include "prev/Dialect/MMIXTypes.cpp.inc"

#define GET_OP_CLASSES
#include "prev/Dialect/MMIXOps.cpp.inc"

void MMIXDialect::initialize() {
  addTypes<RegisterType, SlotType>();
  addOperations<
#define GET_OP_LIST
#include "prev/Dialect/MMIXOps.cpp.inc"
      >();
  addInterface<VersionedBytecode>(/*upgrades=*/ArrayRef<Upgrade>());
}

LogicalResult RegisterType::verify(function_ref<InFlightDiagnostic()> emitError,
                                   std::optional<unsigned> number) {
  if (number > kScratchRegister)
    return emitError() << "the registers are numbered from 0 to 255";
  return success();
}

std::optional<unsigned> prev::mmix::getRegisterNumber(Type type) {
  auto registerType = dyn_cast<RegisterType>(type);
  return registerType ? registerType.getNumber() : std::nullopt;
}
