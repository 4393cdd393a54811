//===- CommaRecovery.cpp - The syntax errors of PREV'25 and '26 -----------===//

#include "Frontend/Typed/CommaRecovery.h"

#include "llvm/ADT/StringExtras.h"

#include <TokenStream.h>

using namespace llvm;
using namespace prev;
using namespace prev::typed;

static bool startsDefinition(StringRef word) {
  return is_contained({"fun", "typ", "var"}, word);
}

/// The lexer takes a semicolon or the end of a line for a comma.
static bool isComma(StringRef word) {
  return is_contained({",", ";", "\n"}, word);
}

Wanted CommaRecovery::describeDeclaration(bool) const {
  return {Wanted::Declaration, "a definition ('typ', 'var' or 'fun')"};
}

/// Returns true if only a type stands between an `as` and a token.
bool CommaRecovery::followsCast(size_t index) const {
  while (index-- > 0) {
    StringRef word = at(index);
    if (word == "as")
      return !isName(index);
    if (!isName(index) && !isDigit(word.front()) &&
        !is_contained({"[", "]", "^", "bool", "char", "int"}, word))
      break;
  }
  return false;
}

StringRef CommaRecovery::getOwnHint(const Mistake &mistake) const {
  const auto &[wanted, previous, found, opening] = mistake;
  if (is_contained({"+", "-", "*", "/", "%", "==", "!=", "<", "<=", ">",
                    ">=", "and", "or", "^", "[", "."},
                   found) &&
      followsCast(tokens.index()))
    return "'as' binds more loosely than any operator, so put the cast in "
           "parentheses, as in '(c as int) + 1'";
  if (previous == "," && endsStatements(found))
    return "a ',' only separates, so none comes after the last item";
  if (found == "," && (wanted.is(Wanted::Declaration) || wanted.is("in")))
    return "no ',' stands between definitions";
  if (startsDefinition(found) && is_contained({"=", "do", "then"}, previous))
    return "local definitions stand in 'let ... in ... end'";
  if (found == "=" && (wanted.is(Wanted::Declaration) || wanted.is("in")))
    return "a variable has no initial value";
  if (found == ":" && wanted.is("=") && opening == "typ")
    return "a type is defined as 'typ name = type'";
  if (found == "{" && (wanted.is("then") || wanted.is("do")))
    return "a body is closed by 'end', and has no braces";
  if (found == ">=" && wanted.is(">"))
    return "put a space between the two";
  if (found == "end" && wanted.is(Wanted::Declaration))
    return "only 'if', 'while' and 'let' are closed by 'end'";
  if (!found.empty() && isAlnum(found.front()) && !endsStatements(found) &&
      !previous.empty() && (wanted.is("end") || wanted.is(Wanted::Declaration)))
    return "statements are separated by ','";
  return "";
}

bool CommaRecovery::endsStatements(StringRef word) const {
  return is_contained({"", ")", "else", "end", "in"}, word) ||
         startsDefinition(word);
}

size_t CommaRecovery::findStatementEnd(size_t first, size_t error) const {
  int brackets = 0;
  // An `if`, a `while` or a `let` is open until its `end`.
  int keywords = 0;
  int definitionLists = 0;
  for (size_t index = first;; ++index) {
    StringRef word = at(index);
    bool isOutside =
        keywords <= 0 &&
        (word == ")" || isComma(word) ? brackets <= 0 : endsStatements(word));
    if (word.empty() ||
        (index >= error &&
         (isOutside ||
          (startsDefinition(word) && definitionLists <= 0 && index > error))))
      return index;

    brackets += is_contained({"(", "[", "{"}, word)   ? 1
                : is_contained({")", "]", "}"}, word) ? -1
                                                      : 0;
    keywords += is_contained({"if", "let", "while"}, word) ? 1
                : word == "end"                            ? -1
                                                           : 0;
    definitionLists += word == "let" ? 1 : word == "in" ? -1 : 0;
  }
}

bool CommaRecovery::startsDeclaration(size_t index, size_t) const {
  return startsDefinition(at(index));
}
