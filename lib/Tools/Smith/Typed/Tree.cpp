//===- Tree.cpp - The programs that prev-smith makes ----------------------===//

#include "Tools/Smith/Typed/Tree.h"

#include "llvm/ADT/DenseSet.h"

using namespace llvm;
using namespace prev::smith;
using prev::smith::Type;

static int64_t roundUp(int64_t count, int64_t step) {
  return (count + step - 1) / step * step;
}

Features::Features(Language language) {
  auto isAnyOf = [&](std::initializer_list<Language> languages) {
    return is_contained(languages, language);
  };
  hasCompounds = isAnyOf({Language::Prev19, Language::Prev26});
  copiesAggregates = computesOnChars = language == Language::Prev19;
  hasUnions = hasSizeOf = language != Language::Prev19;
  hasVoidReturn = hasReferences = language == Language::Lang24;
  hasScopes = discardsValues = language != Language::Lang24;
  hasReturn = isAnyOf({Language::Lang24, Language::Prev25});
  hasBytes = hasFunctionValues = isAnyOf({Language::Prev25, Language::Prev26});
}

int64_t Type::getOffset(unsigned member) const {
  int64_t offset = 0;
  for (unsigned i = 0; i < member && kind == Record; ++i)
    offset += roundUp(members[i]->countUnits(), unitsInCell);
  return offset;
}

int64_t Type::countUnits() const {
  if (kind == Array)
    return length * inner->countUnits();
  if (kind == Bool || kind == Char)
    return 1;
  int64_t units = 1;
  for (auto [index, member] : enumerate(members))
    units = std::max(units, getOffset(index) + member->countUnits());
  return roundUp(units, unitsInCell);
}

const Type *Universe::get(Type::Kind kind, const Type *inner, int64_t length,
                          const std::vector<const Type *> &parameters) {
  for (const Type &type : types)
    if (type.kind == kind && type.inner == inner && type.length == length &&
        type.parameters == parameters)
      return &type;
  return &types.emplace_back(
      Type{kind, unitsInCell, inner, length, {}, "", parameters});
}

Type *Universe::createRecord(Type::Kind kind) {
  return &types.emplace_back(Type{
      kind, unitsInCell, nullptr, 0, {}, "t" + std::to_string(types.size())});
}

bool Node::isLvalue() const {
  if (kind == Index || kind == Member || kind == View)
    return children[0].isLvalue();
  return kind == Name || kind == Deref;
}

std::string Node::getText() const {
  return StringRef("prev 19; #24").take_front(value).str();
}

void Node::walk(function_ref<void(const Node &)> visit) const {
  visit(*this);
  for (const Node &child : children)
    child.walk(visit);
}

void Node::edit(function_ref<void(Node &)> visit) {
  visit(*this);
  for (Node &child : children)
    child.edit(visit);
}

static bool suitsCallee(const Node &call, const Node &function) {
  return all_of(zip_equal(call.children, function.children[0].children),
                [](auto pair) {
                  auto [argument, parameter] = pair;
                  return !parameter.symbol->isReference || argument.isLvalue();
                });
}

static bool check(const Node &node, std::vector<const Node *> &visible) {
  if (node.kind == Node::Name || node.kind == Node::Call ||
      node.kind == Node::Callee) {
    auto found = find_if(reverse(visible), [&](const Node *declaration) {
      return declaration->symbol->name == node.symbol->name;
    });
    if (found == visible.rend() || (*found)->symbol != node.symbol ||
        (node.kind == Node::Call && !suitsCallee(node, **found)))
      return false;
  }
  if (is_contained({Node::AddressOf, Node::Assign, Node::View}, node.kind) &&
      !node.children[0].isLvalue())
    return false;

  size_t outer = visible.size();
  if (node.kind == Node::Scope || node.kind == Node::Function)
    append_range(visible, make_pointer_range(node.children[0].children));
  bool isValid = all_of(
      node.children, [&](const Node &child) { return check(child, visible); });
  visible.resize(outer);
  return isValid;
}

/// Returns true if a function needs no variable but its own and the globals.
static bool standsAlone(const Symbol *symbol, const Node &root,
                        DenseSet<const Symbol *> &seen) {
  if (!seen.insert(symbol).second)
    return true;
  DenseSet<const Symbol *> declared;
  for (const Node &global : root.children)
    declared.insert(global.symbol);
  SmallVector<const Node *> uses;
  root.walk([&](const Node &function) {
    if (function.kind != Node::Function || function.symbol != symbol)
      return;
    function.walk([&](const Node &node) {
      if (node.kind == Node::Function || node.kind == Node::Variable)
        declared.insert(node.symbol);
      else if (node.symbol)
        uses.push_back(&node);
    });
  });
  return all_of(uses, [&](const Node *use) {
    return declared.contains(use->symbol) ||
           (use->kind != Node::Name && standsAlone(use->symbol, root, seen));
  });
}

bool Program::isWellFormed() const {
  bool valuesStandAlone = true;
  DenseSet<const Symbol *> seen;
  root.walk([&](const Node &node) {
    if (node.kind == Node::Callee)
      valuesStandAlone &= standsAlone(node.symbol, root, seen);
  });
  std::vector<const Node *> visible;
  append_range(visible, make_pointer_range(root.children));
  return valuesStandAlone && !visible.empty() &&
         visible.back()->symbol->name == "main" && check(root, visible);
}
