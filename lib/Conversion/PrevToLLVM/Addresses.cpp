//===- Addresses.cpp - What LLVM may be told of addresses -----------------===//

#include "Conversion/PrevToLLVM/Addresses.h"
#include "dialect/Prev/Utils/AliasTags.h"
#include "prev/Analysis/PointsTo.h"
#include "prev/Dialect/PrevOps.h"

using namespace mlir;
using namespace prev;

AddressFacts::AddressFacts(ModuleOp module) : pointers(module) {
  if (isByteAddressed(module))
    findAccessesSeenAsBytes(module);
}

/// An address that the program keeps may lie outside its object, as `$a[-1]`
/// does. Only one that is accessed at once can be promised to lie inside, and
/// the promise covers its base too.
bool AddressFacts::isInBounds(Operation *part) const {
  return isOnlyAccessed(part->getResult(0)) &&
         !pointers.mayBeStray(part->getOperand(0));
}

/// Every cell that an object's own type leads to is aligned.
static bool isPartOfNamedObject(Value address) {
  Operation *source = address.getDefiningOp();
  while (isa_and_present<ElementOp, FieldOp>(source))
    source = source->getOperand(0).getDefiningOp();
  return isa_and_present<AddressOfOp, NewOp, VarOp>(source);
}

/// Memory that does not escape is used under one layout only, so its cells are
/// aligned, and their order of bytes cannot be told.
void AddressFacts::findAccessesSeenAsBytes(ModuleOp module) {
  PointsToAnalysis pointsTo(module);
  module.walk([&](Operation *op) {
    if (!isa<LoadOp, StoreOp>(op))
      return;
    Value address = PointsToAnalysis::getAccessedAddress(op);
    if (!isa<ByteType>(getPointee(address.getType())) &&
        pointsTo.escapes(address))
      seenAsBytes[op] = isPartOfNamedObject(address);
  });
}

void AddressFacts::describeAccess(Operation *lowered,
                                  Operation *original) const {
  inheritAliasTag(lowered, original);
  auto seen = seenAsBytes.find(original);
  if (seen == seenAsBytes.end())
    return;
  MLIRContext *context = lowered->getContext();
  PrevDialect::LittleEndianAttrHelper(context).setAttr(lowered,
                                                       UnitAttr::get(context));
  if (seen->second)
    return;
  if (auto load = dyn_cast<LLVM::LoadOp>(lowered))
    load.setAlignment(1);
  else
    cast<LLVM::StoreOp>(lowered).setAlignment(1);
}
