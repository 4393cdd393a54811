//===- FunctionValues.h - Which nested functions can be values --*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_FUNCTIONVALUES_H
#define PREV_FRONTEND_TYPED_FUNCTIONVALUES_H

#include "Frontend/Typed/AST.h"

#include "llvm/ADT/MapVector.h"

namespace prev::typed {

/// A function value is a code address and no more, so it cannot bring the
/// variables of enclosing functions along.
class FunctionValues {
public:
  /// Notes that the text of `user` names a nested function from outside it.
  void addMention(ast::FunDecl *user, ast::FunDecl *named) {
    mentions[user].push_back(named);
  }
  void addValue(ast::NameExpr *use) { values.push_back(use); }

  /// Once all captures are known: reports the values that need a variable, and
  /// marks the functions that stand alone.
  void check(Reporter &reporter);

private:
  /// Returns one variable that each function needs, if it needs any.
  llvm::DenseMap<ast::FunDecl *, ast::VarDecl *> findNeeds() const;

  llvm::MapVector<ast::FunDecl *, llvm::SmallVector<ast::FunDecl *>> mentions;
  llvm::SmallVector<ast::NameExpr *> values;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_FUNCTIONVALUES_H
