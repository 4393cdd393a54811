//===- Tree.h - A program in ±C or KernelC ----------------------*- C++ -*-===//
//
// This shares nothing with the front ends, so that it can judge them.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_TOOLS_SMITH_CFAMILY_TREE_H
#define PREV_TOOLS_SMITH_CFAMILY_TREE_H

#include "Tools/Smith/Specimen.h"

namespace prev::smith::cfamily {

struct Node;
using Nodes = std::vector<Node>;

struct Node {
  /// Each with its children. A part that is left out is `Empty`.
  enum Kind {
    Empty,
    Block,    // statements
    Function, // parameters in a block, body; `value` is a `Flavour`
    Declare,  // initial value
    Run,      // an expression, for its effects
    Print,    // value
    If,       // condition, block, block
    While,    // condition, block
    DoWhile,  // condition, block
    For,      // condition, block, start, step
    Switch,   // value, arms
    Arm,      // block; `value` is its label, unless `word` is "default"
    Try,      // block, last block, handlers
    Handler,  // block, the declaration of its variable; `word` is caught
    Throw,    // payload; `word` is thrown
    Return,   // value
    Break,
    Continue,

    Number,  // `value`
    Input,   // a number that is read, and is `value`
    Name,    // `word`
    Prefix,  // operand; `word` is the operator
    Postfix, // operand
    Binary,  // left, right
    Assign,  // target, value
    Choice,  // condition, value, value
    Index,   // base, index
    Call,    // arguments; `word` is the callee, which may be the language's
  };
  enum Flavour { Plain, Variadic, Void };

  bool isStatement() const { return kind > Empty && kind < Number; }
  bool isExpression() const { return kind >= Number; }
  bool is(Kind other, llvm::StringRef text) const {
    return kind == other && word == text;
  }
  const Node &operator[](size_t index) const { return children[index]; }

  /// Visits this node and all below it, parents first.
  template <typename Self, typename Visit>
  static void walk(Self &node, const Visit &visit) {
    visit(node);
    for (auto &child : node.children)
      walk(child, visit);
  }

  Kind kind = Empty;
  std::string word = "";
  Nodes children = {};
  int64_t value = 0;
};

inline Node number(int64_t value) { return {Node::Number, "", {}, value}; }
inline Node name(llvm::StringRef word) { return {Node::Name, word.str()}; }
inline Node block(Nodes statements) {
  return {Node::Block, "", std::move(statements)};
}
inline Node run(Node value) { return {Node::Run, "", {std::move(value)}}; }
inline Node declare(llvm::StringRef word, Node value = {}) {
  return {Node::Declare, word.str(), {std::move(value)}};
}
inline Node prefix(llvm::StringRef op, Node operand) {
  return {Node::Prefix, op.str(), {std::move(operand)}};
}
inline Node binary(Node left, llvm::StringRef op, Node right) {
  return {Node::Binary, op.str(), {std::move(left), std::move(right)}};
}
inline Node assign(Node target, Node value, llvm::StringRef op = "=") {
  return {Node::Assign, op.str(), {std::move(target), std::move(value)}};
}
inline Node call(llvm::StringRef callee, Nodes arguments = {}) {
  return {Node::Call, callee.str(), std::move(arguments)};
}
inline Node branch(Node condition, Node then, Node otherwise = block({})) {
  return {Node::If,
          "",
          {std::move(condition), std::move(then), std::move(otherwise)}};
}

struct Evaluation {
  Expectation expected;
  /// If the program has no one meaning, takes too long or gets stuck: the way
  /// from `main` to the node at fault, through every call.
  std::vector<const Node *> problem;
  /// Getting stuck is the one problem that has a meaning.
  bool isStuck = false;
  /// The last number that each expression gave.
  llvm::DenseMap<const Node *, int64_t> values;
};

// A program is a block of declarations. A maker's is likely to run well, and an
// evaluator takes any that is well formed.

Node makePMC(const Recipe &recipe);
Node makeKernelC(const Recipe &recipe);
Evaluation evaluatePMC(const Node &program);
Evaluation evaluateKernelC(const Node &program);
std::string print(const Node &program, Language language);

/// Returns true if a compiler must take the program. For KernelC that asks
/// little, as most of its mistakes are found when it runs.
bool isWellFormed(const Node &program, Language language);

} // namespace prev::smith::cfamily

#endif // PREV_TOOLS_SMITH_CFAMILY_TREE_H
