//===- FunctionValues.cpp - Which nested functions can be values ----------===//

#include "Frontend/Typed/FunctionValues.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

DenseMap<FunDecl *, VarDecl *> FunctionValues::findNeeds() const {
  DenseMap<FunDecl *, VarDecl *> needs;
  DenseMap<FunDecl *, SmallVector<FunDecl *>> users;
  SmallVector<FunDecl *> pending;
  auto addOwnNeed = [&](FunDecl *function) {
    if (!function->captures.empty() &&
        needs.try_emplace(function, function->captures.front()).second)
      pending.push_back(function);
  };
  for (NameExpr *use : values)
    addOwnNeed(use->function);
  for (const auto &[user, named] : mentions) {
    for (FunDecl *function : named) {
      users[function].push_back(user);
      addOwnNeed(function);
    }
  }
  while (!pending.empty()) {
    FunDecl *function = pending.pop_back_val();
    for (FunDecl *user : users[function])
      if (needs.try_emplace(user, needs.lookup(function)).second)
        pending.push_back(user);
  }
  return needs;
}

void FunctionValues::check(Reporter &reporter) {
  if (values.empty())
    return;
  DenseMap<FunDecl *, VarDecl *> needs = findNeeds();
  SmallVector<FunDecl *> pending;
  for (NameExpr *use : values) {
    if (VarDecl *needed = needs.lookup(use->function))
      reporter
          .error(use->span, quote(use->name.text) +
                                " cannot be a value, since it needs " +
                                quote(needed->name.text) +
                                ", a variable of an enclosing function; it can "
                                "only be called")
          .note(needed->name.span, "the variable is declared here");
    else
      pending.push_back(use->function);
  }
  while (!pending.empty())
    if (FunDecl *function = pending.pop_back_val();
        !std::exchange(function->standsAlone, true))
      pending.append(mentions.lookup(function));
}
