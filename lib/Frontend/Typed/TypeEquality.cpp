//===- TypeEquality.cpp - Structural equality of types --------------------===//

#include "Frontend/Typed/TypeEquality.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

bool TypeEquality::areEqual(Type *a, Type *b) {
  TypePair types = {getStructure(a), getStructure(b)};
  if (knownUnequal.contains(types))
    return false;

  undoLog.clear();
  if (merge(types))
    return true;
  for (auto [type, parent] : reverse(undoLog))
    parents[type] = parent;
  knownUnequal.insert(types);
  return false;
}

bool TypeEquality::merge(TypePair types) {
  SmallVector<TypePair> pending = {types};
  while (!pending.empty()) {
    auto [first, second] = pending.pop_back_val();
    Type *a = findLeader(getStructure(first));
    Type *b = findLeader(getStructure(second));
    if (!a || !b || a == b)
      continue;
    if (!compareOutermost(a, b, pending))
      return false;
    setParent(a, b);
  }
  return true;
}

bool TypeEquality::compareOutermost(Type *a, Type *b,
                                    SmallVectorImpl<TypePair> &parts) const {
  if (a->kind != b->kind)
    return false;
  if (auto *pointer = dyn_cast<PointerType>(a)) {
    parts.emplace_back(pointer->pointee, cast<PointerType>(b)->pointee);
  } else if (auto *array = dyn_cast<ArrayType>(a)) {
    parts.emplace_back(array->element, cast<ArrayType>(b)->element);
    return array->length == 0 || llvm::is_contained({int64_t(0), array->length},
                                                    cast<ArrayType>(b)->length);
  } else if (auto *function = dyn_cast<FunctionType>(a)) {
    auto *other = cast<FunctionType>(b);
    if (function->parameters.size() != other->parameters.size())
      return false;
    for (auto [mine, theirs] :
         zip_equal(function->parameters, other->parameters))
      parts.emplace_back(mine, theirs);
    parts.emplace_back(function->result, other->result);
  } else if (auto *record = dyn_cast<RecordType>(a)) {
    ArrayRef<Component> others = cast<RecordType>(b)->components;
    if (record->isUnion != cast<RecordType>(b)->isUnion ||
        record->components.size() != others.size())
      return false;
    for (auto [mine, other] : zip_equal(record->components, others)) {
      if (names == ComponentNames::Count && mine.name.text != other.name.text)
        return false;
      parts.emplace_back(mine.type, other.type);
    }
  }
  return true;
}

Type *TypeEquality::findLeader(Type *type) {
  while (Type *parent = parents.lookup(type)) {
    if (Type *grandparent = parents.lookup(parent))
      setParent(type, grandparent);
    type = parent;
  }
  return type;
}

void TypeEquality::setParent(Type *type, Type *parent) {
  undoLog.emplace_back(type, std::exchange(parents[type], parent));
}
