//===- Recovery.cpp - The syntax errors of PREV'19 ------------------------===//

#include "Frontend/Typed/Prev19/Recovery.h"

using namespace llvm;
using namespace prev;
using namespace prev::prev19;

Wanted Recovery::describeDeclaration(bool isAtStart) const {
  return {Wanted::Declaration, "a declaration ('typ', 'var' or 'fun')"};
}

StringRef Recovery::getOwnHint(const Mistake &mistake) const {
  const auto &[wanted, previous, found, opening] = mistake;
  if (wanted.is(":") && found == "}")
    return "a compound expression ends with its value, as in ': none }'";
  if (wanted.is(Wanted::Statement) && is_contained({":", "end", "else"}, found))
    return "to do nothing, write 'none;'";
  if (wanted.is(Wanted::Statement) &&
      is_contained({"typ", "var", "fun"}, found))
    return "local declarations come last in the braces, after 'where'";
  if (wanted.is(Wanted::Type) && (found == "^" || found == "["))
    return "in PREV'19 types are written 'ptr t' and 'arr[n] t'";
  return "";
}

StringRef Recovery::explainCharacter(StringRef rest) const {
  return rest.starts_with("'\\n'")
             ? "characters have no escapes; a line feed is '(10:char)'"
             : "";
}

bool Recovery::endsStatements(StringRef word) const {
  return word == ":" || typed::Recovery::endsStatements(word);
}

size_t Recovery::findStatementEnd(size_t first, size_t error) const {
  int braces = 0;
  int parentheses = 0;
  // An `if` or a `while` is open until its `end`.
  int keywords = 0;
  for (size_t index = first;; ++index) {
    StringRef word = at(index);
    bool follows =
        is_contained({"}", "fun", "typ", "var", "where"}, word) ||
        (word == ":" && (parentheses <= 0 || at(index - 1) == ";")) ||
        (keywords <= 0 && (word == "end" || word == "else"));
    if (word.empty() || (index >= error && braces == 0 && follows))
      return index;

    braces += word == "{" ? 1 : word == "}" ? -1 : 0;
    parentheses += word == "(" ? 1 : word == ")" ? -1 : 0;
    if (braces == 0)
      keywords += word == "if" || word == "while" ? 1 : word == "end" ? -1 : 0;
    if (index >= error && braces <= 0 && keywords <= 0 && word == ";")
      return index + 1;
  }
}

bool Recovery::startsDeclaration(size_t index, size_t column) const {
  return is_contained({"fun", "typ", "var"}, at(index));
}
