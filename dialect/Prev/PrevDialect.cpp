//===- PrevDialect.cpp - Dialect set-up and generated code ----------------===//

#include "CustomDirectives.h"
#include "dialect/Versioning.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/Transforms/InliningUtils.h"

using namespace mlir;
using namespace prev;

namespace {

/// Prints each record once, at the top of the file.
struct PrevAsmInterface : OpAsmDialectInterface {
  using OpAsmDialectInterface::OpAsmDialectInterface;

  AliasResult getAlias(Type type, raw_ostream &os) const final {
    auto record = dyn_cast<RecordType>(type);
    if (!record || record.getName().empty())
      return AliasResult::NoAlias;
    os << record.getName().getValue();
    return AliasResult::OverridableAlias;
  }
};

/// Every op may be inlined: a variable is zeroed where it stands, and a nested
/// function moves with the compound that scopes its name.
struct PrevInlinerInterface : DialectInlinerInterface {
  using DialectInlinerInterface::DialectInlinerInterface;

  bool isLegalToInline(Operation *, Region *, bool, IRMapping &) const final {
    return true;
  }
  bool isLegalToInline(Region *, Region *source, bool,
                       IRMapping &) const final {
    return source->hasOneBlock();
  }
};

} // namespace

void PrevDialect::initialize() {
  registerTypes();
  addOperations<
#define GET_OP_LIST
#include "prev/Dialect/PrevOps.cpp.inc"
      >();
  addInterfaces<PrevAsmInterface, PrevInlinerInterface>();
  addInterface<VersionedBytecode>(/*upgrades=*/ArrayRef<Upgrade>());
}

Operation *PrevDialect::materializeConstant(OpBuilder &builder, Attribute value,
                                            Type type, Location loc) {
  if (isa<PointerType>(type) && isa<UnitAttr>(value))
    return NullOp::create(builder, loc, type);
  return arith::ConstantOp::materialize(builder, value, type, loc);
}

Value prev::createZero(OpBuilder &builder, Location loc, Type type) {
  if (isa<PointerType>(type))
    return NullOp::create(builder, loc, type);
  return arith::ConstantOp::create(builder, loc, builder.getZeroAttr(type));
}

bool prev::isByteAddressed(Operation *op) {
  while (op && !isa<ModuleOp>(op))
    op = op->getParentOp();
  return op && op->hasAttr(PrevDialect::ByteAddressedAttrHelper::getNameStr());
}

#include "prev/Dialect/PrevDialect.cpp.inc"
#include "prev/Dialect/PrevEnums.cpp.inc"

#define GET_OP_CLASSES
#include "prev/Dialect/PrevOps.cpp.inc"
