//===- Checker.cpp - What is known of KernelC before it runs --------------===//
//
// The language resolves names as it runs, so a fault in code that never runs is
// harmless. What is certain to get stuck is therefore only a warning.
//
//===----------------------------------------------------------------------===//

#include "Frontend/CFamily/KernelC/Phases.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prev;
using namespace prev::kernelc;

namespace {

class Checker {
public:
  Checker(const cfamily::Tree &tree, Facts &facts, Reporter &reporter)
      : tree(tree), facts(facts), reporter(reporter) {}

  void run();

private:
  void collect(const Node *node, Variables &variables, bool isCertain);
  void check(const Node *node);
  void checkCall(const Node *call);
  void checkTarget(const Node *target, Stuck rule, const Twine &message);
  StringRef explainAbsence(StringRef name) const;
  void markStuck(const Node *node, const std::string &message);

  const cfamily::Tree &tree;
  Facts &facts;
  Reporter &reporter;
  const Variables *visible = nullptr;
  bool topLevelHasCalled = false;
};

} // namespace

static bool isBuiltIn(StringRef name) {
  return is_contained(
      {"free", "malloc", "printf", "random", "scanf", "srandom"}, name);
}

/// `isCertain` if every run reaches the node, unless it is stuck before.
void Checker::collect(const Node *node, Variables &variables, bool isCertain) {
  if (node->kind == Kind::Function) {
    Function function = {node, {}, isCertain && !topLevelHasCalled};
    for (const Node *part : node->children)
      collect(part, function.variables, /*isCertain=*/false);
    auto [other, isNew] =
        facts.functions.try_emplace(node->word, std::move(function));
    if (!isNew)
      reporter.error(node->wordSpan, quote(node->word) + " is defined twice")
          .note(other->second.node->wordSpan, "the other definition is here");
    return;
  }

  if (node->kind == Kind::Variable)
    variables.try_emplace(node->word, node);
  if (node->kind == Kind::Call && !isBuiltIn(node->word) &&
      &variables == &facts.topLevelVariables)
    topLevelHasCalled = true;
  for (const Node *child : node->children)
    collect(child, variables, isCertain && node->kind == Kind::Block);
}

void Checker::markStuck(const Node *node, const std::string &message) {
  if (facts.stuck.try_emplace(node, message).second)
    reporter.warning(Warning::Stuck, node->wordSpan,
                     "this is stuck if it is reached: " + message);
}

void Checker::checkTarget(const Node *target, Stuck rule,
                          const Twine &message) {
  if (target->kind != Kind::Name && target->kind != Kind::Index &&
      !target->is(Kind::Prefix, "*"))
    markStuck(target,
              explain(rule, message + " needs a variable, '*p' or 'a[i]'"));
}

void Checker::checkCall(const Node *call) {
  auto *callee = facts.functions.find(call->word);
  if (callee == facts.functions.end())
    return markStuck(call, explain(Stuck::Call, "there is no function " +
                                                    quote(call->word)));
  size_t count = callee->second.node->children[0]->children.size();
  if (count != call->children.size())
    markStuck(call, explain(Stuck::Call,
                            quote(call->word) + " takes " + Twine(count) +
                                (count == 1 ? " argument" : " arguments") +
                                ", but gets " + Twine(call->children.size())));
}

StringRef Checker::explainAbsence(StringRef name) const {
  if (facts.topLevelVariables.contains(name))
    return " in this call; there are no globals";
  return name == "break" || name == "continue"
             ? ", and is no statement of KernelC"
             : "";
}

void Checker::check(const Node *node) {
  SaveAndRestore outer(visible);
  switch (node->kind) {
  case Kind::Function:
    visible = &facts.functions.find(node->word)->second.variables;
    break;
  case Kind::Name:
    if (!visible->contains(node->word))
      markStuck(node, explain(Stuck::Variable, quote(node->word) +
                                                   " is not declared" +
                                                   explainAbsence(node->word)));
    break;
  case Kind::Number:
    if (!node->value)
      markStuck(node, "overflow: this number does not fit in 64 bits");
    break;
  case Kind::Call:
    if (!isBuiltIn(node->word))
      checkCall(node);
    break;
  case Kind::Assign:
  case Kind::Postfix:
    checkTarget((*node)[0], Stuck::Target, quote(node->word));
    break;
  case Kind::Prefix:
    if (node->word == "&")
      checkTarget((*node)[0], Stuck::Scan, "'&'");
    break;
  case Kind::Return:
    if (visible == &facts.topLevelVariables)
      markStuck(node, "'return' is outside any function");
    break;
  default:
    break;
  }
  for (const Node *child : node->children)
    check(child);
}

void Checker::run() {
  for (const Node *node : tree.topLevel)
    collect(node, facts.topLevelVariables, /*isCertain=*/true);
  if (reporter.hasErrors())
    return;
  visible = &facts.topLevelVariables;
  for (const Node *node : tree.topLevel)
    check(node);

  if (auto *main = facts.functions.find("main"); main != facts.functions.end())
    facts.start.wordSpan = main->second.node->wordSpan;
  checkCall(&facts.start);
}

void kernelc::check(const cfamily::Tree &tree, Facts &facts,
                    Reporter &reporter) {
  Checker(tree, facts, reporter).run();
}
