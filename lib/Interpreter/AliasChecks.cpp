//===- AliasChecks.cpp - Holds accesses to their alias tags ---------------===//

#include "Interpreter/AliasChecks.h"
#include "dialect/Prev/Utils/AliasTags.h"

using namespace mlir;
using namespace prev::interp;

static Attribute getParent(Attribute type) {
  auto inner = dyn_cast<LLVM::TBAATypeDescriptorAttr>(type);
  return inner && inner.getMembers().size() == 1
             ? inner.getMembers()[0].getTypeDesc()
             : Attribute();
}

static bool isWithin(Attribute type, Attribute outer) {
  return type && (type == outer || isWithin(getParent(type), outer));
}

Attribute prev::interp::getAliasType(Operation *op) {
  LLVM::TBAATagAttr tag = getAliasTag(op);
  auto root = tag ? LLVM::TBAARootAttr::get(
                        op->getContext(),
                        StringAttr::get(op->getContext(), kAliasRootName))
                  : nullptr;
  return tag && isWithin(tag.getAccessType(), root) ? tag.getAccessType()
                                                    : Attribute();
}

bool AliasHistory::record(uint64_t offset, Attribute type) {
  // The lowest type so far lies below all the others.
  Attribute &lowest = types[offset];
  if (!lowest || isWithin(type, lowest))
    lowest = type;
  return isWithin(lowest, type);
}
