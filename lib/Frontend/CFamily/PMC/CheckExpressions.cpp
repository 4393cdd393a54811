//===- CheckExpressions.cpp - The rules of expressions --------------------===//

#include "Frontend/CFamily/PMC/CLibrary.h"
#include "Frontend/CFamily/PMC/Checker.h"
#include "Frontend/Spelling.h"
#include "Support/Symbols.h"

#include "llvm/ADT/StringSwitch.h"

using namespace llvm;
using namespace prev;
using namespace prev::pmc;

//===----------------------------------------------------------------------===//
// Names
//===----------------------------------------------------------------------===//

static std::optional<Symbol> findPredefined(StringRef name, bool isCalled) {
  if (std::optional<int64_t> value = findConstant(name))
    return Symbol{Symbol::Constant, name, nullptr, *value};
  if (isCVariable(name))
    return Symbol{Symbol::CVariable, name};
  if (isBuiltIn(name))
    return Symbol{Symbol::BuiltIn, name};
  if (isCalled || describeCFunction(name).isListed)
    return Symbol{Symbol::CFunction, name};
  return std::nullopt;
}

void Checker::reportUndeclared(const Node *node) {
  if (tree.lostNames.contains(node->word) || reporter.isFull())
    return;
  if (any_of(pending,
             [&](const Node *other) { return other->word == node->word; })) {
    reporter.error(node->wordSpan,
                   quote(node->word) +
                       " is not declared yet; a name is visible only after its "
                       "whole declaration");
    return;
  }
  ClosestName closest(node->word);
  for (const Symbol &symbol : facts.symbols)
    if (symbol.declaration && is_contained(visible[symbol.name], &symbol))
      closest.consider({symbol.name, symbol.declaration->wordSpan});
  reporter.error(node->wordSpan, quote(node->word) + " is not declared" +
                                     closest.getSuggestion());
  if (closest.best)
    reporter.note(closest.best->span, "it is declared here");
}

/// Returns null after an error.
Symbol *Checker::lookUp(const Node *node) {
  if (ArrayRef<Symbol *> meanings = visible[node->word]; !meanings.empty())
    return facts.meanings[node] = meanings.back();
  std::optional<Symbol> symbol =
      findPredefined(node->word, node->kind == Kind::Call);
  if (!symbol) {
    reportUndeclared(node);
    return nullptr;
  }
  facts.isAsynchronous |= startsAsynchrony(node->word);
  facts.callsSetjmp |= is_contained(kFunctionsThatReturnTwice, node->word);
  return facts.meanings[node] = &facts.symbols.emplace_back(*symbol);
}

Checker::Folded Checker::checkName(const Node *node) {
  Symbol *symbol = lookUp(node);
  // A name that is not declared has had its error.
  if (!symbol || symbol->role == Symbol::Constant)
    return {true, symbol ? symbol->value : 1};
  if (symbol->role == Symbol::BuiltIn)
    reporter.error(node->span, quote(node->word) + " can only be called");
  if (symbol->role == Symbol::CFunction)
    facts.cFunctionValues.push_back(node);
  symbol->isAddressTaken |= symbol->role == Symbol::Function;
  return {};
}

void Checker::checkTarget(const Node *node, StringRef user) {
  const Node *base = node;
  while (base->kind == Kind::Index)
    base = (*base)[0];
  checkValue(node);
  Symbol *symbol =
      base->kind == Kind::Name ? facts.meanings.lookup(base) : nullptr;
  if (symbol && base == node)
    symbol->isSet = true;
  if (base->is(Kind::Prefix, "*") || (base->kind == Kind::Name && !symbol))
    return;
  if (symbol && user == "&" && base == node &&
      symbol->role != Symbol::Constant) {
    symbol->isAddressTaken = true;
    return;
  }
  if (!symbol || !symbol->isVariable())
    reporter.error(node->span, quote(user) + " needs an lvalue: a variable, "
                                             "'*e', or an index of an lvalue");
}

//===----------------------------------------------------------------------===//
// Operators
//===----------------------------------------------------------------------===//

/// Returns nothing for a division that would kill the program.
static std::optional<int64_t> fold(StringRef op, int64_t lhs, int64_t rhs) {
  if (op == "/" || op == "%") {
    if (rhs == 0 || (lhs == INT64_MIN && rhs == -1))
      return std::nullopt;
    return op == "/" ? lhs / rhs : lhs % rhs;
  }
  auto bits = static_cast<uint64_t>(lhs);
  return StringSwitch<uint64_t>(op)
      .Case("+", bits + rhs)
      .Case("-", bits - rhs)
      .Case("*", bits * rhs)
      .Case("<<", bits << (rhs & 63))
      .Case(">>", lhs >> (rhs & 63))
      .Case("&", lhs & rhs)
      .Case("|", lhs | rhs)
      .Case("^", lhs ^ rhs)
      .Case("==", lhs == rhs)
      .Case("!=", lhs != rhs)
      .Case("<", lhs < rhs)
      .Case("<=", lhs <= rhs)
      .Case(">", lhs > rhs)
      .Default(lhs >= rhs);
}

void Checker::checkRightOperand(StringRef op, const Node *operand,
                                Folded known) {
  if (!known.value)
    return;
  if ((op == "/" || op == "%") && *known.value == 0)
    reporter.warning(Warning::DivisionByZero, operand->span,
                     "this divisor is zero");
  if ((op == "<<" || op == ">>") && *known.value < 0)
    reporter.warning(Warning::NegativeShift, operand->span,
                     "this count is negative, and is taken modulo 64");
}

Checker::Folded Checker::checkBinary(const Node *node) {
  StringRef op = node->word;
  Folded lhs = checkValue((*node)[0]);
  Folded rhs = checkValue((*node)[1]);
  checkRightOperand(op, (*node)[1], rhs);
  if (!lhs.isConstant || !rhs.isConstant || op == ",")
    return {};
  if (!lhs.value)
    return lhs;
  if (op == "&&")
    return *lhs.value ? rhs : Folded{true, 0};
  if (op == "||")
    return *lhs.value ? Folded{true, 1} : rhs;
  return {true, rhs.value ? fold(op, *lhs.value, *rhs.value) : std::nullopt};
}

Checker::Folded Checker::checkPrefix(const Node *node) {
  StringRef op = node->word;
  if (op == "++" || op == "--" || op == "&") {
    checkTarget((*node)[0], op);
    return {};
  }
  Folded operand = checkValue((*node)[0]);
  if (op == "*")
    return {};
  if (operand.value)
    operand.value = op == "!"   ? *operand.value == 0
                    : op == "~" ? ~*operand.value
                                : fold(op, 0, *operand.value);
  return operand;
}

Checker::Folded Checker::checkValue(const Node *node) {
  switch (node->kind) {
  case Kind::Number:
    return {true, node->value};
  case Kind::Name:
    return checkName(node);
  case Kind::Prefix:
  case Kind::Postfix:
    return checkPrefix(node);
  case Kind::Binary:
    return checkBinary(node);
  case Kind::Conditional: {
    auto parts = map_to_vector(
        node->children, [&](const Node *part) { return checkValue(part); });
    if (!all_of(parts, [](Folded part) { return part.isConstant; }))
      return {};
    return parts[!parts[0].value ? 0 : *parts[0].value ? 1 : 2];
  }
  case Kind::Assign:
    checkTarget((*node)[0], node->word);
    checkRightOperand(node->word.drop_back(), (*node)[1],
                      checkValue((*node)[1]));
    return {};
  case Kind::Call:
    checkCall(node);
    return {};
  default:
    for (const Node *operand : node->children)
      checkValue(operand);
    return {};
  }
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

void Checker::checkBuiltIn(const Node *call) {
  bool isAssert = call->word == "assert";
  if (call->children.size() != 1)
    reporter.error(call->span,
                   quote(call->word) + " takes exactly one argument");
  else if (!isAssert && !(function && function->isVariadic))
    reporter.error(call->wordSpan,
                   quote(call->word) + " is only for a function with '...'");
  for (const Node *argument : call->children) {
    if (isAssert)
      checkValue(argument);
    else
      checkTarget(argument, call->word);
  }
}

void Checker::checkCall(const Node *call) {
  Symbol *callee = lookUp(call);
  if (callee->role == Symbol::BuiltIn)
    return checkBuiltIn(call);
  for (const Node *argument : call->children)
    checkValue(argument);

  size_t count = call->children.size();
  auto checkCount = [&](size_t wanted, bool isVariadic) {
    if (count < wanted || (count > wanted && !isVariadic))
      reporter.warning(Warning::ArgumentCount, call->wordSpan,
                       quote(call->word) + " takes " +
                           (isVariadic ? "at least " : "") + Twine(wanted) +
                           (wanted == 1 ? " argument" : " arguments") +
                           ", but gets " + Twine(count));
  };
  CFunction external = describeCFunction(call->word);
  if (callee->isVariable()) {
    facts.longestIndirectCall = std::max(facts.longestIndirectCall, count);
    indirectCalls.push_back(call);
    return;
  }
  if (callee->role == Symbol::Function)
    checkCount(getParameters(callee->declaration).size(),
               callee->declaration->isVariadic);
  else if (callee->role == Symbol::Constant)
    reporter.error(call->wordSpan,
                   quote(call->word) + " is a constant, and cannot be called");
  else if (external.isListed)
    checkCount(external.argumentCount, external.isVariadic);
  else if (!tree.lostNames.contains(call->word))
    reporter.warning(Warning::UnknownFunction, call->wordSpan,
                     "unknown function " + quote(call->word) +
                         ", taken for one of the C library that returns " +
                         (external.givesWord ? "a pointer" : "a 32-bit int"));
}

/// This finds the prototypes of old C, such as `char *malloc();`.
void Checker::reportCallsOfNothing() {
  for (const Node *call : indirectCalls) {
    const Symbol &callee = *facts.meanings[call];
    if (callee.declaration && !callee.isSet)
      reporter.warning(Warning::UnknownFunction, call->wordSpan,
                       quote(call->word) +
                           " is a variable that is never set, so this call "
                           "will crash; ±C has no prototypes");
  }
}
