//===- Tree.cpp - The programs that prev-smith makes ----------------------===//

#include "Tools/Smith/Typed/Tree.h"

using namespace llvm;
using namespace prev::smith;
using prev::smith::Type;

int64_t Type::getOffset(unsigned member) const {
  int64_t offset = 0;
  for (unsigned i = 0; i < member && kind == Record; ++i)
    offset += members[i]->countCells();
  return offset;
}

int64_t Type::countCells() const {
  if (kind == Array)
    return length * inner->countCells();
  int64_t cells = 1;
  for (auto [index, member] : enumerate(members))
    cells = std::max(cells, getOffset(index) + member->countCells());
  return cells;
}

const Type *Universe::get(Type::Kind kind, const Type *inner, int64_t length) {
  for (const Type &type : types)
    if (type.kind == kind && type.inner == inner && type.length == length)
      return &type;
  return &types.emplace_back(Type{kind, inner, length});
}

Type *Universe::createRecord(Type::Kind kind) {
  return &types.emplace_back(
      Type{kind, nullptr, 0, {}, "t" + std::to_string(types.size())});
}

bool Node::isLvalue() const {
  if (kind == Index || kind == Member)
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
  if (node.kind == Node::Name || node.kind == Node::Call) {
    auto found = find_if(reverse(visible), [&](const Node *declaration) {
      return declaration->symbol->name == node.symbol->name;
    });
    if (found == visible.rend() || (*found)->symbol != node.symbol ||
        (node.kind == Node::Call && !suitsCallee(node, **found)))
      return false;
  }
  if ((node.kind == Node::Assign || node.kind == Node::AddressOf) &&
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

bool Program::isWellFormed() const {
  std::vector<const Node *> visible;
  append_range(visible, make_pointer_range(root.children));
  return !visible.empty() && visible.back()->symbol->name == "main" &&
         check(root, visible);
}
