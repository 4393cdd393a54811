//===- TypeLowering.cpp - From source types to IR types -------------------===//

#include "Frontend/Typed/TypeLowering.h"

#include "mlir/IR/BuiltinTypes.h"
#include "mlir/IR/Diagnostics.h"

using namespace mlir;
using namespace prev;
using namespace prev::typed;

/// How many pointers one IR type spells out before it says `none`.
constexpr unsigned kMaxOpenPointers = 16;

/// A pointer may claim more elements than any memory has.
static int64_t getReachableLength(ast::ArrayType *array) {
  return std::min<uint64_t>(array->length,
                            kMaxStorageSize / array->element->size);
}

Type TypeLowering::lower(ast::Type *type) {
  Type lowered = declare(type);
  while (!incomplete.empty())
    complete(incomplete.pop_back_val());
  return lowered;
}

Type TypeLowering::lower(ast::Type::Kind kind) {
  switch (kind) {
  case ast::Type::Kind::Bool:
    return IntegerType::get(context, 1);
  case ast::Type::Kind::Char:
    return IntegerType::get(context, 8);
  case ast::Type::Kind::Int:
    return IntegerType::get(context, 64);
  case ast::Type::Kind::Pointer:
    return PointerType::get(getStorage(lower(ast::Type::Kind::Char)));
  default:
    return NoneType::get(context);
  }
}

Type TypeLowering::getStorage(Type type) const {
  return hasBytes && (type.isInteger(1) || type.isInteger(8))
             ? ByteType::get(type)
             : type;
}

/// Lowers a type, leaving the fields of its records for later.
Type TypeLowering::declare(ast::Type *type) {
  type = getStructure(type);
  if (Type known = types.lookup(type))
    return known;

  Type lowered;
  if (isa<ast::FunctionType, ast::PointerType>(type))
    lowered = declarePointer(type);
  else if (auto *array = dyn_cast<ast::ArrayType>(type);
           array && array->element->size <= kMaxStorageSize)
    lowered = ArrayType::get(getReachableLength(array),
                             getStorage(declare(array->element)));
  else if (type->size > kMaxStorageSize)
    lowered = NoneType::get(context);
  else if (auto *record = dyn_cast<ast::RecordType>(type))
    lowered = declareRecord(record);
  else
    return lower(type->kind);
  return types[type] = lowered;
}

/// Only a record can close a cycle in the IR. In `typ t: ptr t` the pointer
/// forgets its target instead, and each use casts it.
Type TypeLowering::declarePointer(ast::Type *pointer) {
  if (openPointers.size() == kMaxOpenPointers ||
      llvm::is_contained(openPointers, pointer))
    return PointerType::get(NoneType::get(context));
  openPointers.push_back(pointer);
  auto *function = dyn_cast<ast::FunctionType>(pointer);
  Type pointee =
      function ? declareSignature(function)
               : getStorage(declare(cast<ast::PointerType>(pointer)->pointee));
  openPointers.pop_back();
  return PointerType::get(pointee);
}

static bool leadsToFunction(Type type) {
  while (isa<PointerType>(type))
    type = getInnermostElement(getPointee(type));
  return isa<FunctionType>(type);
}

/// Signatures inside a signature are forgotten, or the text of a type could be
/// exponential in the length of the program.
Type TypeLowering::declareSignature(ast::FunctionType *function) {
  auto declarePart = [&](ast::Type *part) -> Type {
    Type type = declare(part);
    return leadsToFunction(type) ? PointerType::get(NoneType::get(context))
                                 : type;
  };
  SmallVector<Type> results;
  if (!isVoid(function->result))
    results.push_back(declarePart(function->result));
  return FunctionType::get(
      context, llvm::map_to_vector(function->parameters, declarePart), results);
}

RecordType TypeLowering::declareRecord(ast::RecordType *record) {
  incomplete.push_back(record);
  // Another module in the same context may have taken a name.
  for (unsigned &count = nameCounts[record->owner];;) {
    std::string name = record->owner.str();
    if (count++ > 0)
      name += "." + std::to_string(count);
    auto type = RecordType::get(context, StringAttr::get(context, name));
    if (!type.isComplete())
      return type;
  }
}

/// Completes the records that `type` contains, innermost first.
void TypeLowering::complete(ast::Type *type) {
  while (auto *array = ast::getAs<ast::ArrayType>(type))
    type = array->element;
  auto *record = ast::getAs<ast::RecordType>(type);
  if (!record)
    return;
  auto lowered = cast<RecordType>(declare(record));
  if (lowered.isComplete())
    return;

  SmallVector<RecordField> fields;
  for (const ast::Component &component : record->components) {
    complete(component.type);
    fields.push_back({StringAttr::get(context, component.name.text),
                      getStorage(declare(component.type))});
  }
  [[maybe_unused]] LogicalResult result = lowered.setFields(
      fields, mlir::detail::getDefaultDiagnosticEmitFn(context),
      record->isUnion);
  assert(succeeded(result) && "the layout check let an invalid record pass");
}
