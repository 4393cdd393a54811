//===- Recovery.cpp - The syntax errors of LANG'24 ------------------------===//

#include "Frontend/Typed/Lang24/Recovery.h"

#include <TokenStream.h>

using namespace llvm;
using namespace prev;
using namespace prev::lang24;

Wanted Recovery::describeDeclaration(bool isAtStart) const {
  if (isAtStart)
    return {Wanted::Declaration, "a definition"};
  return {Wanted::TokenOrOther,
          "'=', ':' or '(' after the name that is being defined"};
}

StringRef Recovery::getOwnHint(const Mistake &mistake) const {
  const auto &[wanted, previous, found, opening] = mistake;
  if (wanted.is(Wanted::Statement) && found == "}")
    return "to do nothing, write 'none;'";
  if (previous == "return" && found == ";")
    return "to return no value, write 'return none;'";
  if (wanted.is(";") && found == ":")
    return "definitions stand after the '}' that ends a function's body";
  if ((wanted.is(Wanted::Declaration) || wanted.is("}")) && found == ";")
    return "in LANG'24 a definition does not end with ';'";
  if (wanted.is(Wanted::Type) && previous == "=")
    return "'name = ...' defines a type, and a variable has no initial value";
  return "";
}

size_t Recovery::findStatementEnd(size_t first, size_t error) const {
  int braces = 0;
  for (size_t index = first;; ++index) {
    StringRef word = at(index);
    if (word.empty() ||
        (index >= error && braces == 0 &&
         (word == "}" || (index > first && startsDeclaration(index, 0)))))
      return index;

    braces += word == "{" ? 1 : word == "}" ? -1 : 0;
    if (index >= error && braces <= 0 && (word == ";" || word == "}") &&
        at(index + 1) != "else")
      return index + 1;
  }
}

/// Without keywords, only its place in the line tells a definition from a
/// statement.
bool Recovery::startsDeclaration(size_t index, size_t column) const {
  return isName(index) && startsLine(index) &&
         tokens.get(index)->getCharPositionInLine() <= column &&
         is_contained({":", "=", "("}, at(index + 1));
}
