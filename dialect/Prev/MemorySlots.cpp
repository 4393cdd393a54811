//===- MemorySlots.cpp - Support for upstream's mem2reg and sroa ----------===//

#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/Builders.h"

using namespace mlir;
using namespace prev;

//===----------------------------------------------------------------------===//
// Promotion
//===----------------------------------------------------------------------===//

SmallVector<MemorySlot> VarOp::getPromotableSlots() {
  // mem2reg would carry a value around a branch back to the variable, past the
  // point where it is zeroed. Nothing branches to an entry block.
  Type held = getValueType(getVarType());
  if (!held || !(*this)->getBlock()->isEntryBlock())
    return {};
  return {{getResult(), held}};
}

Value VarOp::getDefaultValue(const MemorySlot &slot, OpBuilder &builder) {
  return createZero(builder, getLoc(), slot.elemType);
}

void VarOp::handleBlockArgument(const MemorySlot &, BlockArgument,
                                OpBuilder &) {}

std::optional<PromotableAllocationOpInterface>
VarOp::handlePromotionComplete(const MemorySlot &, Value zero, OpBuilder &) {
  if (zero && zero.use_empty())
    zero.getDefiningOp()->erase();
  erase();
  return std::nullopt;
}

static bool isOnlyUse(const SmallPtrSetImpl<OpOperand *> &uses,
                      OpOperand &address, const MemorySlot &slot) {
  return uses.size() == 1 && uses.contains(&address) &&
         address.get() == slot.ptr;
}

bool LoadOp::loadsFrom(const MemorySlot &slot) {
  return getAddress() == slot.ptr;
}

bool LoadOp::storesTo(const MemorySlot &) { return false; }

Value LoadOp::getStored(const MemorySlot &, OpBuilder &, Value,
                        const DataLayout &) {
  llvm_unreachable("a load stores nothing");
}

bool LoadOp::canUsesBeRemoved(const MemorySlot &slot,
                              const SmallPtrSetImpl<OpOperand *> &uses,
                              SmallVectorImpl<OpOperand *> &,
                              const DataLayout &) {
  return isOnlyUse(uses, getAddressMutable(), slot);
}

DeletionKind LoadOp::removeBlockingUses(const MemorySlot &,
                                        const SmallPtrSetImpl<OpOperand *> &,
                                        OpBuilder &, Value reachingDefinition,
                                        const DataLayout &) {
  getResult().replaceAllUsesWith(reachingDefinition);
  return DeletionKind::Delete;
}

bool StoreOp::loadsFrom(const MemorySlot &) { return false; }

bool StoreOp::storesTo(const MemorySlot &slot) {
  return getAddress() == slot.ptr;
}

Value StoreOp::getStored(const MemorySlot &, OpBuilder &, Value,
                         const DataLayout &) {
  return getValue();
}

bool StoreOp::canUsesBeRemoved(const MemorySlot &slot,
                               const SmallPtrSetImpl<OpOperand *> &uses,
                               SmallVectorImpl<OpOperand *> &,
                               const DataLayout &) {
  return isOnlyUse(uses, getAddressMutable(), slot);
}

DeletionKind StoreOp::removeBlockingUses(const MemorySlot &,
                                         const SmallPtrSetImpl<OpOperand *> &,
                                         OpBuilder &, Value,
                                         const DataLayout &) {
  return DeletionKind::Delete;
}

//===----------------------------------------------------------------------===//
// Destructuring
//===----------------------------------------------------------------------===//

SmallVector<DestructurableMemorySlot> VarOp::getDestructurableSlots() {
  auto record = dyn_cast<RecordType>(getVarType());
  auto fields = record ? record.getSubelementIndexMap() : std::nullopt;
  if (!fields)
    return {};
  return {{{getResult(), record}, *fields}};
}

DenseMap<Attribute, MemorySlot> VarOp::destructure(
    const DestructurableMemorySlot &slot,
    const SmallPtrSetImpl<Attribute> &usedIndices, OpBuilder &builder,
    SmallVectorImpl<DestructurableAllocationOpInterface> &newAllocators) {
  builder.setInsertionPointAfter(*this);
  DenseMap<Attribute, MemorySlot> slots;
  for (auto [index, field] :
       llvm::enumerate(cast<RecordType>(slot.elemType).getFields())) {
    Attribute key = builder.getI32IntegerAttr(static_cast<int32_t>(index));
    if (!usedIndices.contains(key))
      continue;
    auto var = VarOp::create(
        builder, getLoc(), getName() + "." + field.name.getValue(), field.type);
    newAllocators.push_back(var);
    slots[key] = {var, field.type};
  }
  return slots;
}

std::optional<DestructurableAllocationOpInterface>
VarOp::handleDestructuringComplete(const DestructurableMemorySlot &,
                                   OpBuilder &) {
  erase();
  return std::nullopt;
}

bool FieldOp::canRewire(const DestructurableMemorySlot &slot,
                        SmallPtrSetImpl<Attribute> &usedIndices,
                        SmallVectorImpl<MemorySlot> &, const DataLayout &) {
  usedIndices.insert(getIndexAttr());
  return getBase() == slot.ptr && isOnlyAccessed(getResult());
}

DeletionKind FieldOp::rewire(const DestructurableMemorySlot &,
                             DenseMap<Attribute, MemorySlot> &subslots,
                             OpBuilder &, const DataLayout &) {
  getResult().replaceAllUsesWith(subslots.at(getIndexAttr()).ptr);
  return DeletionKind::Delete;
}
