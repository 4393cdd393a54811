//===- Repair.cpp - Makes a bold program valid ----------------------------===//
//
// The generator does not prove that a pointer is alive or that a loop ends. It
// guesses, and only what fails in a run is made safe. So most accesses have no
// guard, and code that never runs may be as wrong as it likes.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Typed/Evaluator.h"
#include "Tools/Smith/Typed/Generator.h"

using namespace prev;
using namespace prev::smith;

static Node combine(Node left, Op op, int64_t right) {
  const Type *type = left.type;
  return {Node::Binary,
          type,
          {std::move(left), makeLiteral(type, right)},
          llvm::to_underlying(op)};
}

/// Returns false if the node is not one that can simply be taken away.
static bool remove(Node &node, const Node &parent) {
  if (node.isStatement()) {
    node = Node();
    return true;
  }
  bool mayNeedLvalue =
      parent.kind == Node::Call || parent.kind == Node::AddressOf ||
      parent.kind == Node::View ||
      (parent.kind == Node::Assign && &node == &parent.children[0]);
  if (!node.isExpression() || node.kind == Node::Scope ||
      node.kind == Node::Literal || node.type->isAggregate() ||
      (node.isLvalue() && mayNeedLvalue))
    return false;
  // A null pointer would only move the problem, unless nothing else is left.
  if (node.type->isAddress() && parent.kind != Node::Scope)
    return false;
  node = makeLiteral(node.type, node.type->kind == Type::Int ? 3 : 0);
  return true;
}

static void solve(const Problem &problem) {
  // The path leads into the program that is being repaired.
  auto at = [&](size_t depth) -> Node & {
    return const_cast<Node &>(*problem.path[depth]);
  };
  size_t depth = problem.path.size() - 1;
  Node &node = at(depth);
  if (problem.kind == Problem::Index) {
    int64_t length = node.children[0].type->length;
    Node &index = node.children[1];
    index = combine(combine(combine(index, Op::Rem, length), Op::Add, length),
                    Op::Rem, length);
    return;
  }
  if (problem.kind == Problem::Divisor &&
      node.children[1].type->kind == Type::Int) {
    Node &divisor = node.children[1];
    divisor = combine(combine(divisor, Op::Mul, 2), Op::Sub, 1);
    return;
  }
  for (; depth > 0; --depth)
    if (&at(depth) != &at(depth - 1) && remove(at(depth), at(depth - 1)))
      return;
  at(0).children[1] = Node();
}

void smith::repair(Program &program, bool mayStop) {
  for (bool isSound = false; !isSound;) {
    isSound = true;
    for (Rounding division : {Rounding::Trunc, Rounding::Floor}) {
      Evaluation run = evaluate(program, division);
      if (run.problem && !(mayStop && run.isValid())) {
        solve(*run.problem);
        isSound = false;
        break;
      }
    }
  }
}
