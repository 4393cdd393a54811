//===- ProgramMaker.h - The state of the generator --------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_TYPED_PROGRAMMAKER_H
#define PREV_TOOLS_SMITH_TYPED_PROGRAMMAKER_H

#include "Tools/Smith/Random.h"
#include "Tools/Smith/Typed/Tree.h"

namespace prev::smith {

using Nodes = std::vector<Node>;

/// Makes a program that is well typed, and that is likely to run well.
class ProgramMaker {
public:
  ProgramMaker(uint64_t seed, Language language);

  Program run();

private:
  struct Variable {
    const Symbol *symbol;
    /// A counter is read, but not assigned by just any statement.
    bool isCounter = false;
  };
  struct Function {
    const Symbol *symbol;
    std::vector<const Symbol *> parameters;
    /// If so, the first parameter says how deep it may still go.
    bool isRecursive;
    /// While its body is being made, it can only be called to recurse.
    bool isOpen = true;
  };
  using Filter = llvm::function_ref<bool(const Type *)>;

  //===--------------------------------------------------------------------===//
  // Types, scopes and functions, in Generator.cpp
  //===--------------------------------------------------------------------===//

  const Type *getPointer(const Type *type) {
    return universe->get(Type::Pointer, type);
  }
  const Type *pickNumberType();
  const Type *pickScalarType();
  const Type *pickType(int depth, bool mayPoint = true);
  const Type *makeRecord(Type::Kind kind, int depth, bool mayPoint);
  const Symbol *addSymbol(const Type *type, llvm::StringRef prefix);
  /// Adds a function to the innermost scope. `makeBody` gives its statements
  /// and its result.
  void defineFunction(const Symbol *symbol, Nodes parameters,
                      llvm::function_ref<std::pair<Node, Node>()> makeBody);
  /// Adds a variable to the innermost scope, and returns its name.
  Node declare(const Type *type, llvm::StringRef prefix);
  void declareVariables(int64_t count);
  void declareFunction();
  Node makeScope(const Type *result, int64_t length, int64_t functions = 0,
                 llvm::function_ref<Node()> makeResult = nullptr);
  Node initialize(const Node &place);
  Node observe(const Node &place);
  Node mix(const Node &value);

  //===--------------------------------------------------------------------===//
  // Expressions, in Expressions.cpp
  //===--------------------------------------------------------------------===//

  int64_t pickNumber() { return random.pickNumber(); }
  Node number(int64_t value) { return makeLiteral(intType, value); }
  Node input(int64_t value) { return {Node::Input, intType, {}, value}; }
  Node binary(Node left, Op op, Node right);
  Node makeValue(const Type *type, int depth);
  Node makeInt(int depth);
  Node makeDivision(int depth);
  Node makeChar(int depth);
  Node makeBool(int depth);
  Node makePointer(const Type *type, int depth);
  Node makeLeaf(const Type *type, int depth);
  Node makeEffect(const Type *type, int depth);
  Node makeIndex(int64_t length, int depth);
  std::optional<Node> findPlace(Filter filter, bool isWritten, int depth);
  std::optional<Node> findPlace(const Type *type, bool isWritten, int depth);
  Node makePlace(const Type *type, int depth);
  Node descend(Node place, Filter filter, int depth);
  Node makeCall(const Function &function, int depth,
                std::optional<Node> level = std::nullopt);

  //===--------------------------------------------------------------------===//
  // Statements, in Statements.cpp
  //===--------------------------------------------------------------------===//

  Node makeStatements(int64_t count);
  Node makeStatement();
  Node makeBody();
  Node makeAssignment();
  Node makeCopy();
  Node makePlainStatement();
  Node makeUpdate();
  Node makeBranch();
  Node makeCases();
  Node makeIdiom();
  Node makeTreeRecursion();
  Node makeArrayCall();
  Node makeAliasing();
  Node makeViewUse();
  Node makeHeapUse();
  Node makePressure();
  Node makeOutput();
  Node makeEarlyEnd();
  bool mayReturn() const {
    return resultType == voidType ? features.hasVoidReturn : features.hasReturn;
  }
  Node makeRecursion(const Function &function);
  Node useCall(Node call);

  //===--------------------------------------------------------------------===//
  // Loops, in Loops.cpp
  //===--------------------------------------------------------------------===//

  /// Returns a loop from `first` up to `end`, whose body may read the counter.
  Node countUp(Node first, Node end,
               llvm::function_ref<Node(const Node &)> makeBody);
  Node makeCountedLoop();
  Node makeArrayLoop();
  Node makeScopedLoop();
  Node makeProductLoop();
  Node makeSumLoop();
  Node makeShrinkingLoop();
  Node makeFlagLoop();
  Node makeFreeLoop();
  Node makePointerLoop();
  Node makeListLoop();

  //===--------------------------------------------------------------------===//
  // Functions as values, in FunctionValues.cpp
  //===--------------------------------------------------------------------===//

  Node defineValue(const Type *type, const Nodes &earlier);
  Node makeApplication(const Node &callee);
  Node makeHolder(const Type *type);
  Node passThroughFunction(const Node &value);
  Node makeFunctionValueUse();

  //===--------------------------------------------------------------------===//
  // Any construct in any place, in Disguises.cpp
  //===--------------------------------------------------------------------===//

  Node disguise(Node value);
  Node makeDetour(const Node &value);
  Node makeRemoteDetour(const Node &value);
  Node makeAfterthought();
  std::optional<Node> findEcho(const Type *type);
  Node remember(Node place);

  Random random;
  Language language;
  Features features;
  std::shared_ptr<Universe> universe =
      std::make_shared<Universe>(features.hasBytes);
  const Type *voidType = universe->get(Type::Void);
  const Type *intType = universe->get(Type::Int);
  const Type *charType = universe->get(Type::Char);
  const Type *boolType = universe->get(Type::Bool);
  /// The aggregates so far. Using them again makes pointers meet.
  std::vector<const Type *> aggregates;

  std::vector<Variable> variables;
  std::vector<Function> functions;
  /// The variables that were assigned last.
  std::vector<const Symbol *> recent;
  Nodes *declarations = nullptr;
  Node checksum;
  const Type *resultType = intType;
  /// A function that is quiet leaves the checksum alone, and so may be pure.
  bool isQuiet = false;
  /// How many more statements there may be, and how deep they are nested.
  int64_t budget = 0;
  int nesting = 0;
  unsigned nameCount = 0;
};

inline Node list(Nodes nodes) {
  return {Node::List, nullptr, std::move(nodes)};
}

inline Node statement(Node::Kind kind, Nodes children) {
  return {kind, nullptr, std::move(children)};
}

inline Node assign(Node target, Node value) {
  return statement(Node::Assign, {std::move(target), std::move(value)});
}

inline Node branch(Node condition, Node then, Node otherwise = {}) {
  return statement(Node::If, {std::move(condition), list({std::move(then)}),
                              list({std::move(otherwise)})});
}

inline Node loop(Node condition, Nodes body) {
  return statement(Node::While, {std::move(condition), list(std::move(body))});
}

inline Node name(const Symbol *symbol) {
  return {Node::Name, symbol->type, {}, 0, symbol};
}

inline Node deref(const Node &pointer) {
  return {Node::Deref, pointer.type->inner, {pointer}};
}

inline Node element(const Node &array, const Node &index) {
  return {Node::Index, array.type->inner, {array, index}};
}

inline Node member(const Node &record, int64_t index) {
  return {Node::Member, record.type->members[index], {record}, index};
}

inline Node convert(const Node &value, const Type *type) {
  return value.type == type ? value : Node{Node::Cast, type, {value}};
}

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_TYPED_PROGRAMMAKER_H
