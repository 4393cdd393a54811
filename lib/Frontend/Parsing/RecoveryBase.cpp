//===- RecoveryBase.cpp - What all error recovery shares ------------------===//

#include "Frontend/Parsing/RecoveryBase.h"
#include "Frontend/Parsing/Spans.h"

#include <Parser.h>
#include <TokenStream.h>
#include <Vocabulary.h>

using namespace llvm;
using namespace prev;

StringRef RecoveryBase::at(size_t index) const {
  if (index >= tokens.size() - 1)
    return {};
  Span span = getSpan(tokens.get(index));
  return text.slice(span.begin, span.end);
}

bool RecoveryBase::startsLine(size_t index) const {
  return index == 0 ||
         tokens.get(index - 1)->getLine() < tokens.get(index)->getLine();
}

Wanted RecoveryBase::describeToken(antlr4::Parser &parser, size_t type) {
  std::string quoted = parser.getVocabulary().getLiteralName(type);
  return Wanted::exactly(StringRef(quoted).slice(1, quoted.size() - 1));
}

bool RecoveryBase::isEcho() {
  size_t index = tokens.index();
  return std::exchange(quietUntil, std::max(quietUntil, index + 2)) > index;
}

void RecoveryBase::reportMismatch(const Wanted &wanted, const Twine &found,
                                  StringRef hint) {
  size_t index = tokens.index();
  Span span = getSpan(tokens.get(index));
  // What is missing at the end of a line belongs there, not on the next one.
  bool atEnd = at(index).empty();
  if (atEnd || (wanted.token == ";" && startsLine(index)))
    span.begin = span.end = index == 0 ? 0 : getSpan(tokens.get(index - 1)).end;
  reporter.error(span, "expected " + wanted.words + ", but found " +
                           (atEnd ? "the end of the file" : found.str()) +
                           (hint.empty() ? "" : "; ") + hint);
}

void RecoveryBase::noteOpening(StringRef closing) {
  if (!is_contained({")", "]", "}"}, closing))
    return;
  StringRef opening = closing == ")" ? "(" : closing == "]" ? "[" : "{";
  int depth = 0;
  for (size_t index = tokens.index(); index-- > 0;) {
    depth += at(index) == closing ? 1 : at(index) == opening ? -1 : 0;
    if (depth < 0) {
      reporter.note(getSpan(tokens.get(index)),
                    "to close this " + quote(opening));
      return;
    }
  }
}

antlr4::Token *RecoveryBase::supply(size_t type) {
  return supplied.emplace_back(std::make_unique<antlr4::CommonToken>(type, ""))
      .get();
}

void RecoveryBase::resumeAt(size_t index) {
  tokens.seek(index);
  isUnwinding = false;
  quietUntil = std::max(quietUntil, index + 1);
}
