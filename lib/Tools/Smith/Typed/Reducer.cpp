//===- Reducer.cpp - Shrinks a program that fails -------------------------===//
//
// Each edit keeps the types right. The tree's own checks and the evaluator then
// turn most bad edits down, long before the compiler has to be run.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Typed/Reducer.h"
#include "Tools/Smith/Typed/Evaluator.h"

#include "llvm/ADT/StringSet.h"

using namespace prev;
using namespace prev::smith;

namespace {

class Reducer {
public:
  Reducer(Program program, Rounding division,
          llvm::function_ref<bool(const Program &)> stillFails)
      : best(std::move(program)), division(division), stillFails(stillFails) {}

  Program run();

private:
  /// Returns true if it has changed the node with this number.
  using Pass = bool (Reducer::*)(size_t);

  bool removeChildren(size_t number);
  bool unwrap(size_t number);
  bool simplify(size_t number);
  bool removeParameter(size_t number);
  bool inlineCall(size_t number);
  bool mergeVariable(size_t number);

  bool attempt(llvm::function_ref<void(Program &)> edit);
  bool replace(size_t number, const Node &replacement);
  void adopt(Program program);

  Program best;
  /// The nodes of the best program, parents first.
  std::vector<const Node *> nodes;
  Evaluation evaluation;
  Rounding division;
  llvm::function_ref<bool(const Program &)> stillFails;
  llvm::StringSet<> tried;
};

} // namespace

static Node &getNode(Program &program, size_t number) {
  Node *found = nullptr;
  program.root.edit([&](Node &node) {
    if (number-- == 0)
      found = &node;
  });
  return *found;
}

static void flattenLists(Node &node) {
  auto isList = [](const Node &child) { return child.kind == Node::List; };
  while (node.kind == Node::List && llvm::any_of(node.children, isList)) {
    auto place = llvm::find_if(node.children, isList);
    std::vector<Node> inner = std::move(place->children);
    node.children.insert(node.children.erase(place), inner.begin(),
                         inner.end());
  }
}

/// Every edit that is kept lowers this, so the reduction ends.
static size_t weigh(const Program &program) {
  size_t weight = 0;
  program.root.walk([&](const Node &node) {
    weight += node.kind == Node::List ? 0
              : node.kind == Node::Literal
                  ? 1 + (node.value != 0) + (node.value >> 1 != 0)
              : node.kind == Node::Input ? 4
              : node.isExpression()      ? 5
                                         : 20;
  });
  return weight;
}

void Reducer::adopt(Program program) {
  best = std::move(program);
  best.root.edit(flattenLists);
  nodes.clear();
  best.root.walk([&](const Node &node) { nodes.push_back(&node); });
  evaluation = evaluate(best, division);
}

bool Reducer::attempt(llvm::function_ref<void(Program &)> edit) {
  Program candidate = best;
  edit(candidate);
  if (weigh(candidate) >= weigh(best) || !candidate.isWellFormed() ||
      !tried.insert(printProgram(candidate)).second ||
      !evaluate(candidate, division).isValid() || !stillFails(candidate))
    return false;
  adopt(std::move(candidate));
  return true;
}

bool Reducer::replace(size_t number, const Node &replacement) {
  return attempt(
      [&](Program &program) { getNode(program, number) = replacement; });
}

/// Takes statements or declarations out of a list: many at once, then fewer.
bool Reducer::removeChildren(size_t number) {
  bool isParameters = number > 0 && nodes[number - 1]->kind == Node::Function;
  if (nodes[number]->kind != Node::List || isParameters)
    return false;
  bool hasChanged = false;
  for (size_t count = llvm::bit_ceil(nodes[number]->children.size()); count > 0;
       count /= 2) {
    for (size_t end = nodes[number]->children.size(); end > 0;) {
      size_t begin = end - std::min(end, count);
      hasChanged |= attempt([&](Program &program) {
        std::vector<Node> &children = getNode(program, number).children;
        children.erase(children.begin() + begin, children.begin() + end);
      });
      end = begin;
    }
  }
  return hasChanged;
}

/// Replaces a statement with a part of itself.
bool Reducer::unwrap(size_t number) {
  const Node &node = *nodes[number];
  if (!node.isStatement())
    return false;
  std::vector<Node> parts;
  node.walk([&](const Node &part) {
    if (part.kind == Node::List && !part.children.empty() &&
        part.children.front().isStatement())
      parts.push_back(part);
    // Printing a value often makes the checksum needless.
    if (part.isExpression() && part.type->kind == Type::Int &&
        node.kind == Node::Assign)
      parts.push_back({Node::Print, nullptr, {part}});
    if (part.kind == Node::Call && part.type->kind == Type::Void)
      parts.push_back({Node::Run, nullptr, {part}});
  });
  return llvm::any_of(parts,
                      [&](const Node &part) { return replace(number, part); });
}

/// Replaces an expression with a constant, or with a part of itself.
bool Reducer::simplify(size_t number) {
  const Node &node = *nodes[number];
  auto hasAsBody = [&](const Node *other) {
    return other->kind == Node::Function && &other->children[1] == &node;
  };
  if (!node.isExpression() ||
      (node.kind == Node::Scope && llvm::any_of(nodes, hasAsBody)))
    return false;
  std::vector<Node> simpler;
  if (!node.type->isAggregate())
    simpler.push_back(makeLiteral(node.type));
  if (auto known = evaluation.values.find(&node);
      known != evaluation.values.end() && node.type->isScalar()) {
    simpler.push_back(makeLiteral(node.type, 1));
    simpler.push_back(makeLiteral(node.type, known->second));
    if (node.type->kind == Type::Int)
      simpler.push_back({Node::Input, node.type, {}, known->second});
  }
  for (const Node &child : node.children)
    child.walk([&](const Node &part) {
      if (part.isExpression() && part.type == node.type && simpler.size() < 10)
        simpler.push_back(part);
    });
  return llvm::any_of(simpler,
                      [&](const Node &part) { return replace(number, part); });
}

bool Reducer::removeParameter(size_t number) {
  if (nodes[number]->kind != Node::Function)
    return false;
  const Symbol *function = nodes[number]->symbol;
  if (llvm::any_of(nodes, [&](const Node *node) {
        return node->kind == Node::Callee && node->symbol == function;
      }))
    return false;
  size_t count = nodes[number]->children[0].children.size();
  return llvm::any_of(llvm::seq(count), [&](size_t index) {
    return attempt([&](Program &program) {
      program.root.edit([&](Node &node) {
        if (node.symbol != function)
          return;
        auto &list =
            node.kind == Node::Call ? node.children : node.children[0].children;
        list.erase(list.begin() + index);
      });
    });
  });
}

/// Moves the body of a function to before a statement of `main` that calls it.
/// That need not keep the meaning, only the failure.
bool Reducer::inlineCall(size_t number) {
  if (nodes[number]->kind != Node::Function ||
      nodes[number] == &best.root.children.back())
    return false;
  const Node function = *nodes[number];
  const Node &scope = function.children[1];
  return attempt([&](Program &program) {
    program.root.edit([&](Node &node) {
      llvm::erase_if(node.children, [&](const Node &child) {
        return child.kind == Node::Function && child.symbol == function.symbol;
      });
    });
    Node &main = program.root.children.back().children[1];
    for (const Node *declarations : {&function.children[0], &scope.children[0]})
      llvm::append_range(main.children[0].children, declarations->children);

    bool isInlined = false;
    for (Node &statement : main.children[1].children) {
      Node before;
      statement.edit([&](Node &call) {
        if (call.kind != Node::Call || call.symbol != function.symbol ||
            std::exchange(isInlined, true))
          return;
        for (auto [parameter, argument] :
             llvm::zip(function.children[0].children, call.children))
          before.children.push_back(
              {Node::Assign,
               nullptr,
               {{Node::Name, argument.type, {}, 0, parameter.symbol},
                argument}});
        before.children.push_back(scope.children[1]);
        call = scope.children[2].type == call.type ? scope.children[2]
                                                   : makeLiteral(call.type);
      });
      before.children.push_back(statement);
      statement = before;
    }
  });
}

/// Lets another variable of the same type do the work of this one.
bool Reducer::mergeVariable(size_t number) {
  if (nodes[number]->kind != Node::Variable)
    return false;
  const Symbol *symbol = nodes[number]->symbol;
  std::vector<const Symbol *> others;
  for (const Node *node : nodes)
    if (node->kind == Node::Variable && node->symbol != symbol &&
        node->symbol->type == symbol->type && others.size() < 4)
      others.push_back(node->symbol);
  return llvm::any_of(others, [&](const Symbol *other) {
    return attempt([&](Program &program) {
      program.root.edit([&](Node &node) {
        if (node.kind == Node::Name && node.symbol == symbol)
          node.symbol = other;
        auto declares = [&](const Node &child) {
          return child.symbol == symbol;
        };
        if (&node == &program.root)
          llvm::erase_if(node.children, declares);
        else if (node.kind == Node::Scope)
          llvm::erase_if(node.children[0].children, declares);
      });
    });
  });
}

Program Reducer::run() {
  adopt(Program(best));
  for (bool hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (Pass pass : {&Reducer::removeChildren, &Reducer::unwrap,
                      &Reducer::simplify, &Reducer::removeParameter,
                      &Reducer::inlineCall, &Reducer::mergeVariable}) {
      for (size_t number = 0; number < nodes.size(); ++number)
        hasChanged |= (this->*pass)(number);
      // The earlier passes take more at a time.
      if (hasChanged)
        break;
    }
  }
  return best;
}

Program smith::reduce(Program program, Rounding division,
                      llvm::function_ref<bool(const Program &)> stillFails) {
  return Reducer(std::move(program), division, stillFails).run();
}
