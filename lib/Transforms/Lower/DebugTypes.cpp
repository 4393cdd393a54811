//===- DebugTypes.cpp - The dialect's types, in DWARF's terms -------------===//

#include "Transforms/Lower/DebugTypes.h"

#include "llvm/BinaryFormat/Dwarf.h"

using namespace mlir;
using namespace mlir::LLVM;
using namespace llvm::dwarf;
using namespace prev;

static uint64_t getBits(Type type) {
  return 8 * getStorageSize(type).value_or(0);
}

static DITypeAttr derive(MLIRContext *context, Tag tag, StringAttr name,
                         DITypeAttr base, uint64_t bits, uint64_t offset = 0) {
  return DIDerivedTypeAttr::get(context, tag, name, base, bits, 0, offset,
                                std::nullopt, {});
}

static DITypeAttr compose(MLIRContext *context, Tag tag, StringAttr name,
                          DITypeAttr base, DIFlags flags, uint64_t bits,
                          ArrayRef<DINodeAttr> elements) {
  return DICompositeTypeAttr::get(context, tag, name, {}, 0, {}, base, flags,
                                  bits, 0, {}, {}, {}, {}, elements);
}

DITypeAttr DebugTypes::describeRecord(RecordType record, bool hasFields) {
  SmallVector<DINodeAttr> members;
  if (hasFields)
    for (auto [index, field] : llvm::enumerate(record.getFields()))
      members.push_back(derive(context, DW_TAG_member, field.name,
                               describeAlone(field.type), 0,
                               8 * record.getFieldOffset(index)));
  return compose(
      context, record.isUnion() ? DW_TAG_union_type : DW_TAG_structure_type,
      record.getName(), {}, hasFields ? DIFlags::Zero : DIFlags::FwdDecl,
      hasFields ? getBits(record) : 0, members);
}

DITypeAttr DebugTypes::describeAnew(Type type) {
  if (auto pointer = dyn_cast<PointerType>(type))
    return derive(context, DW_TAG_pointer_type, {},
                  describe(pointer.getPointee()), getBits(type));
  if (auto array = dyn_cast<ArrayType>(type)) {
    auto length =
        IntegerAttr::get(IntegerType::get(context, 64), array.getLength());
    return compose(context, DW_TAG_array_type, {},
                   describe(array.getElementType()), DIFlags::Zero,
                   getBits(type),
                   {DISubrangeAttr::get(context, length, {}, {}, {})});
  }
  if (auto record = dyn_cast<RecordType>(type)) {
    // Inside itself, a record is only declared. A debugger finds it by name.
    known[type] = describeRecord(record, /*hasFields=*/false);
    return describeRecord(record, record.isComplete());
  }
  if (auto function = dyn_cast<FunctionType>(type)) {
    // The result comes first.
    SmallVector<DITypeAttr> parts = {function.getNumResults()
                                         ? describe(function.getResult(0))
                                         : DINullTypeAttr::get(context)};
    for (Type parameter : function.getInputs())
      parts.push_back(describe(parameter));
    return DISubroutineTypeAttr::get(context, parts);
  }
  uint64_t bits = getBits(type);
  type = getValueType(type);
  if (!type)
    return {};
  auto [name, encoding] = type.isInteger(1) ? std::pair("bool", DW_ATE_boolean)
                          : type.isInteger(8)
                              ? std::pair("char", DW_ATE_unsigned_char)
                              : std::pair("int", DW_ATE_signed);
  return DIBasicTypeAttr::get(context, DW_TAG_base_type, name, bits, encoding);
}

DITypeAttr DebugTypes::describe(Type type) {
  if (DITypeAttr found = known.lookup(type))
    return found;
  DITypeAttr description = describeAnew(type);
  return known[type] = description;
}

/// gdb shows a character only if it is one byte, which here is the cell's
/// first.
DITypeAttr DebugTypes::describeAlone(Type type) {
  if (!type.isInteger(8))
    return describe(type);
  return DIBasicTypeAttr::get(context, DW_TAG_base_type, "char", 8,
                              DW_ATE_unsigned_char);
}
