//===- Checker.h - The rules of ±C ------------------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_PMC_CHECKER_H
#define PREV_FRONTEND_CFAMILY_PMC_CHECKER_H

#include "Frontend/CFamily/PMC/Phases.h"

namespace prev::pmc {

/// Binds each name, and applies every rule that the grammar does not.
class Checker {
public:
  Checker(const cfamily::Tree &tree, Facts &facts, Reporter &reporter)
      : tree(tree), facts(facts), reporter(reporter) {}

  void run();

private:
  /// What `break` or `continue` would do here.
  enum class Exit { NoTarget, Allowed, OutOfTry };
  struct Surroundings {
    Exit breaks = Exit::NoTarget;
    Exit continues = Exit::NoTarget;
    bool isInTry = false;
  };
  /// What is known of an expression before the program runs.
  struct Folded {
    bool isConstant = false;
    /// A constant that divides by zero has none.
    std::optional<int64_t> value = std::nullopt;
  };

  // Declarations and statements, in Checker.cpp.
  Symbol &declare(const Node *node, Symbol::Role role);
  void declareAtTopLevel(const Node *node, Symbol::Role role);
  void declareLocals(llvm::ArrayRef<Node *> variables);
  void declareGivenLocals(llvm::ArrayRef<Node *> variables);
  void inScope(llvm::function_ref<void()> check);
  void checkGlobal(const Node *variable);
  void checkFunction(const Node *node);
  void checkStatement(const Node *node);
  void checkControlled(const Node *node, Surroundings inside);
  void checkExit(const Node *node, Exit exit);
  void checkSwitch(const Node *node);
  void checkTry(const Node *node);

  // Expressions, in CheckExpressions.cpp.
  Symbol *lookUp(const Node *node);
  void reportUndeclared(const Node *node);
  Folded checkValue(const Node *node);
  Folded checkName(const Node *node);
  Folded checkPrefix(const Node *node);
  Folded checkBinary(const Node *node);
  void checkRightOperand(llvm::StringRef op, const Node *operand, Folded known);
  void checkTarget(const Node *node, llvm::StringRef user);
  void checkCall(const Node *call);
  void checkBuiltIn(const Node *call);
  void reportCallsOfNothing();

  const cfamily::Tree &tree;
  Facts &facts;
  Reporter &reporter;
  /// The innermost meaning of a name is the last.
  llvm::StringMap<llvm::SmallVector<Symbol *, 1>> visible;
  /// The locals, in the order in which their scopes end.
  llvm::SmallVector<llvm::StringRef> locals;
  /// The names that are being declared, and are not yet visible.
  llvm::ArrayRef<Node *> pending;
  llvm::SmallVector<const Node *> indirectCalls;
  const Node *function = nullptr;
  Surroundings surroundings;
};

} // namespace prev::pmc

#endif // PREV_FRONTEND_CFAMILY_PMC_CHECKER_H
