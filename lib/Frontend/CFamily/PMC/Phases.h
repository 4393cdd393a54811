//===- Phases.h - From ±C text to IR ----------------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_PMC_PHASES_H
#define PREV_FRONTEND_CFAMILY_PMC_PHASES_H

#include "Frontend/CFamily/SplicedSource.h"
#include "Frontend/CFamily/Syntax.h"

#include "llvm/ADT/DenseSet.h"

#include <deque>

namespace prev::pmc {

using cfamily::Kind;
using cfamily::Node;

/// As a handler's exception it matches all, and as its variable binds nothing.
inline constexpr llvm::StringLiteral kWildcard = "_";

/// What a name stands for.
struct Symbol {
  enum Role {
    Local,
    Global,
    Function,
    Constant,
    CVariable,
    CFunction,
    BuiltIn
  };

  bool isVariable() const {
    return role == Local || role == Global || role == CVariable;
  }

  Role role;
  llvm::StringRef name;
  /// Null if the language or the C library has the name.
  const Node *declaration = nullptr;
  /// Of a constant, or the first of a global.
  int64_t value = 0;
  bool isAddressTaken = false;
  /// A variable may hold something other than its first zero.
  bool isSet = false;
};

/// What the checker finds out.
struct Facts {
  std::deque<Symbol> symbols;
  /// For each Name, Call, Variable and Function.
  llvm::DenseMap<const Node *, Symbol *> meanings;
  llvm::DenseSet<const Node *> functionsWithTry;
  /// Each Name that is a function of the C library.
  std::vector<const Node *> cFunctionValues;
  size_t longestIndirectCall = 0;
  /// A signal handler, a thread or another process may use the memory.
  bool isAsynchronous = false;
  bool callsSetjmp = false;
};

inline llvm::ArrayRef<Node *> getParameters(const Node *function) {
  return (*function)[0]->children;
}

/// Gives `source` the tokens that the C preprocessor makes of its main file.
void preprocess(cfamily::SplicedSource &source, const FrontendOptions &options,
                Reporter &reporter);
void parse(llvm::StringRef text, cfamily::Tree &tree, Reporter &reporter);
void check(const cfamily::Tree &tree, Facts &facts, Reporter &reporter);
void generateIR(const cfamily::SplicedSource &source, const cfamily::Tree &tree,
                const Facts &facts, mlir::ModuleOp module);

} // namespace prev::pmc

#endif // PREV_FRONTEND_CFAMILY_PMC_PHASES_H
