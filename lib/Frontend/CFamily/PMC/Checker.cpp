//===- Checker.cpp - The rules of declarations and statements -------------===//

#include "Frontend/CFamily/PMC/Checker.h"
#include "Frontend/CFamily/PMC/CLibrary.h"

#include "llvm/Support/SaveAndRestore.h"

#include <map>

using namespace llvm;
using namespace prev;
using namespace prev::pmc;

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

Symbol &Checker::declare(const Node *node, Symbol::Role role) {
  if (isBuiltIn(node->word) || node->word == "SIG_IGN")
    reporter.error(node->wordSpan,
                   quote(node->word) + " is reserved, and cannot be declared");
  Symbol &symbol = facts.symbols.emplace_back(Symbol{role, node->word, node});
  symbol.isSet = node->find(0) != nullptr;
  facts.meanings[node] = &symbol;
  return symbol;
}

void Checker::declareAtTopLevel(const Node *node, Symbol::Role role) {
  SmallVectorImpl<Symbol *> &meanings = visible[node->word];
  Symbol &symbol = declare(node, role);
  if (meanings.empty())
    return meanings.push_back(&symbol);
  const Node *first = meanings.front()->declaration;
  reporter.error(node->wordSpan, quote(node->word) + " is defined twice")
      .note(first->wordSpan, first->kind == Kind::Variable &&
                                     first->span.end != first->wordSpan.end &&
                                     first->children.empty()
                                 ? "this is no prototype, but a variable"
                                 : "the first definition is here");
}

/// The names are visible only after all the initial values.
void Checker::declareLocals(ArrayRef<Node *> variables) {
  SaveAndRestore outer(pending, variables);
  StringMap<const Node *> seen;
  for (const Node *variable : variables) {
    if (const Node *value = variable->find(0))
      checkValue(value);
    auto [first, isNew] = seen.try_emplace(variable->word, variable);
    if (!isNew)
      reporter
          .error(variable->wordSpan,
                 quote(variable->word) + " is declared twice in one list")
          .note(first->second->wordSpan, "the first is here");
  }
  for (const Node *variable : variables) {
    visible[variable->word].push_back(&declare(variable, Symbol::Local));
    locals.push_back(variable->word);
  }
}

/// A caller or an exception gives these their values.
void Checker::declareGivenLocals(ArrayRef<Node *> variables) {
  declareLocals(variables);
  for (const Node *variable : variables)
    facts.meanings[variable]->isSet = true;
}

void Checker::inScope(function_ref<void()> check) {
  size_t outer = locals.size();
  check();
  while (locals.size() > outer)
    visible[locals.pop_back_val()].pop_back();
}

void Checker::checkGlobal(const Node *variable) {
  const Node *value = variable->find(0);
  if (!value || value->kind == Kind::String)
    return;
  Folded known = checkValue(value);
  if (!known.isConstant)
    reporter.error(value->span, "a global must start as a string or as a "
                                "constant expression");
  else if (!known.value)
    reporter.error(value->span, "a division in this constant has no result");
  facts.meanings[variable]->value = known.value.value_or(0);
}

void Checker::checkFunction(const Node *node) {
  SaveAndRestore current(function, node);
  if (node->word == "main" &&
      (node->isVariadic || getParameters(node).size() > 2))
    reporter.error(node->wordSpan,
                   "'main' takes at most two parameters, and no '...'");
  inScope([&] {
    declareGivenLocals(getParameters(node));
    checkStatement((*node)[1]);
  });
}

void Checker::run() {
  for (const Node *node : tree.topLevel) {
    if (node->kind == Kind::Function)
      declareAtTopLevel(node, Symbol::Function);
    else
      for (const Node *variable : node->children)
        declareAtTopLevel(variable, Symbol::Global);
  }
  for (const Node *node : tree.topLevel) {
    if (node->kind == Kind::Function)
      checkFunction(node);
    else
      for (const Node *variable : node->children)
        checkGlobal(variable);
  }
  reportCallsOfNothing();
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

void Checker::checkControlled(const Node *node, Surroundings inside) {
  SaveAndRestore outer(surroundings, inside);
  inScope([&] { checkStatement(node); });
}

void Checker::checkStatement(const Node *node) {
  Surroundings inLoop = {Exit::Allowed, Exit::Allowed, surroundings.isInTry};
  switch (node->kind) {
  case Kind::Empty:
    return;
  case Kind::Block:
  case Kind::Case:
  case Kind::Default:
  case Kind::Finally:
    return inScope([&] {
      for (const Node *statement : node->children)
        checkStatement(statement);
    });
  case Kind::Declaration:
    return declareLocals(node->children);
  case Kind::If:
    checkValue((*node)[0]);
    for (const Node *branch : node->children.drop_front())
      checkControlled(branch, surroundings);
    return;
  case Kind::While:
    checkValue((*node)[0]);
    return checkControlled((*node)[1], inLoop);
  case Kind::DoWhile:
    checkControlled((*node)[0], inLoop);
    return checkStatement((*node)[1]);
  case Kind::For:
    return inScope([&] {
      for (const Node *part : node->children.drop_back())
        checkStatement(part);
      checkControlled(node->children.back(), inLoop);
    });
  case Kind::Switch:
    return checkSwitch(node);
  case Kind::Try:
    return checkTry(node);
  case Kind::Break:
    return checkExit(node, surroundings.breaks);
  case Kind::Continue:
    return checkExit(node, surroundings.continues);
  case Kind::Return:
    checkExit(node, surroundings.isInTry ? Exit::OutOfTry : Exit::Allowed);
    break;
  case Kind::Throw:
    if (node->word == kWildcard)
      reporter.error(node->wordSpan, "the wildcard '_' cannot be thrown");
    break;
  default:
    checkValue(node);
    return;
  }
  if (const Node *value = node->find(0))
    checkValue(value);
}

void Checker::checkExit(const Node *node, Exit exit) {
  if (exit == Exit::OutOfTry)
    reporter.error(node->wordSpan,
                   quote(node->word) + " cannot leave the body of a 'try'");
  if (exit == Exit::NoTarget)
    reporter.error(node->wordSpan,
                   quote(node->word) + " is not inside a loop" +
                       (node->kind == Kind::Break ? " or a switch" : ""));
}

void Checker::checkSwitch(const Node *node) {
  checkValue((*node)[0]);
  std::map<int64_t, const Node *> labels;
  for (const Node *arm : node->children.drop_front()) {
    if (arm->kind == Kind::Default && arm != node->children.back())
      reporter.error(arm->wordSpan, "'default' must be the last arm");
    if (arm->value && labels.try_emplace(*arm->value, arm).first->second != arm)
      reporter.error(arm->wordSpan, "this label is in the switch twice")
          .note(labels[*arm->value]->wordSpan, "the first is here");
    checkControlled(
        arm, {Exit::Allowed, surroundings.continues, surroundings.isInTry});
  }
}

void Checker::checkTry(const Node *node) {
  facts.functionsWithTry.insert(function);
  auto confine = [](Exit exit) {
    return exit == Exit::NoTarget ? exit : Exit::OutOfTry;
  };
  checkControlled((*node)[0], {confine(surroundings.breaks),
                               confine(surroundings.continues), true});

  StringSet<> caught;
  for (const Node *part : node->children.drop_front()) {
    if (part->kind == Kind::Finally)
      return checkStatement(part);
    if (caught.contains(kWildcard))
      reporter.warning(Warning::UnreachableHandler, part->wordSpan,
                       "this handler comes after one that catches everything");
    else if (!caught.insert(part->word).second)
      reporter.warning(Warning::DuplicateHandler, part->wordSpan,
                       quote(part->word) + " is caught by an earlier handler");
    if (part->word == kWildcard && part->find(1))
      reporter.warning(Warning::WildcardVariable, (*part)[1]->wordSpan,
                       "this variable gets the word of any exception at all");
    inScope([&] {
      declareGivenLocals(part->children.drop_front());
      checkStatement((*part)[0]);
    });
  }
}

void pmc::check(const cfamily::Tree &tree, Facts &facts, Reporter &reporter) {
  Checker(tree, facts, reporter).run();
}
