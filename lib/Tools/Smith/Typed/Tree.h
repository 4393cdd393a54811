//===- Tree.h - The programs that prev-smith makes --------------*- C++ -*-===//
//
// This shares nothing with the front end, so that it can judge it. One kind of
// node, copied by value, serves the whole family and keeps the reducer general.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_TOOLS_SMITH_TYPED_TREE_H
#define PREV_TOOLS_SMITH_TYPED_TREE_H

#include "prev/Frontend/Frontend.h"

#include <deque>

namespace prev::smith {

/// What a language of the family has.
struct Features {
  explicit Features(Language language);

  /// Statements inside an expression; and declarations inside a statement.
  bool hasCompounds, hasScopes;
  /// The value of an array or a record, and arithmetic on characters.
  bool copiesAggregates, computesOnChars;
  bool hasReturn, hasVoidReturn, hasReferences, hasUnions, hasSizeOf;
  bool discardsValues;
  /// Also casts that are lvalues.
  bool hasBytes;
  bool hasFunctionValues;
};

/// Memory is counted in units: bytes where a language has them, or else cells.
struct Type {
  enum Kind { Void, Int, Char, Bool, Function, Pointer, Array, Record, Union };

  bool isScalar() const { return kind != Void && kind <= Pointer; }
  bool isAggregate() const { return kind > Pointer; }
  bool isAddress() const { return kind == Function || kind == Pointer; }
  int64_t getUnitSize() const { return 8 / unitsInCell; }
  int64_t countUnits() const;
  int64_t getOffset(unsigned member) const;

  Kind kind;
  int64_t unitsInCell;
  /// What is pointed to, the element, or the result.
  const Type *inner = nullptr;
  int64_t length = 0;
  std::vector<const Type *> members = {};
  /// Of a record or a union.
  std::string name = "";
  std::vector<const Type *> parameters = {};
};

/// A variable, a parameter, or a function with the type of its result.
struct Symbol {
  std::string name;
  const Type *type;
  bool isReference = false;
};

/// Owns the types and symbols of a program and of all its variants.
class Universe {
public:
  explicit Universe(bool hasBytes) : unitsInCell(hasBytes ? 8 : 1) {}

  const Type *get(Type::Kind kind, const Type *inner = nullptr,
                  int64_t length = 0,
                  const std::vector<const Type *> &parameters = {});
  Type *createRecord(Type::Kind kind);
  const Symbol *add(Symbol symbol) {
    return &symbols.emplace_back(std::move(symbol));
  }

private:
  int64_t unitsInCell;
  std::deque<Type> types;
  std::deque<Symbol> symbols;
};

enum class Op { Or, Xor, And, Eq, Ne, Lt, Le, Gt, Ge, Add, Sub, Mul, Div, Rem };

struct Node {
  /// Each with its children.
  enum Kind {
    List,     // any number of declarations or statements
    Variable, //
    Function, // parameters, scope

    Assign, // target, value
    If,     // condition, list, list
    While,  // condition, list
    Return, // value
    Run,    // an expression, for its effects
    Print,  // an int, a char or a string
    Delete, // pointer
    Exit,   // status

    Name,      //
    Index,     // array, index
    Member,    // record; `value` is the member
    Deref,     // pointer
    View,      // lvalue, which is cast to another type
    Literal,   // `value`; also `none` and a null pointer
    Input,     // an int or a char that is read, and is `value`
    String,    // `value` characters
    SizeOf,    // a null pointer to the type
    New,       //
    AddressOf, // lvalue
    Negate,    // an int or a bool
    Binary,    // left, right; `value` is the `Op`
    Cast,      // operand
    Step,      // pointer, units to go by way of `int`
    Distance,  // two pointers into one object
    Call,      // arguments
    Callee,    // the function `symbol`, as a value
    Apply,     // a function value, arguments
    Scope,     // declarations, statements, result
  };

  bool isStatement() const { return kind >= Assign && kind <= Exit; }
  bool isExpression() const { return kind >= Name; }
  bool isLvalue() const;
  Op getOp() const { return static_cast<Op>(value); }
  std::string getText() const;

  /// Visits this node and all below it, parents first.
  void walk(llvm::function_ref<void(const Node &)> visit) const;
  void edit(llvm::function_ref<void(Node &)> visit);

  Kind kind = List;
  const Type *type = nullptr;
  std::vector<Node> children = {};
  int64_t value = 0;
  const Symbol *symbol = nullptr;
};

inline Node makeLiteral(const Type *type, int64_t value = 0) {
  return {Node::Literal, type, {}, value};
}

struct Program {
  /// Returns true if every name is declared, every lvalue is one, and no
  /// function value needs a local variable.
  bool isWellFormed() const;

  Language language;
  std::shared_ptr<Universe> universe;
  /// The declarations, of which the last is `main`.
  Node root;
};

std::string printProgram(const Program &program);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_TYPED_TREE_H
