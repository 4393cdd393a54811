//===- Recovery.cpp - Words syntax errors, and goes on --------------------===//

#include "Frontend/CFamily/Recovery.h"
#include "Frontend/Parsing/Spans.h"
#include "Frontend/StrayCharacter.h"

#include <InputMismatchException.h>
#include <Parser.h>
#include <TokenStream.h>
#include <misc/IntervalSet.h>

using namespace llvm;
using namespace prev;
using namespace prev::cfamily;

//===----------------------------------------------------------------------===//
// Messages
//===----------------------------------------------------------------------===//

void Recovery::reportStray(size_t offset) {
  std::string message =
      describeStrayCharacter(text.substr(offset), grammar.anyCharacterIn);
  reporter.error({offset, offset + 1},
                 text[offset] == '"' ? "this string is not closed on its line"
                 : text[offset] == '\''
                     ? "a character literal is one byte between single quotes"
                     : StringRef(message));
}

bool Recovery::report(antlr4::Parser &parser, const Wanted &wanted) {
  if (isEcho())
    return false;
  antlr4::ParserRuleContext *rule = parser.getContext();
  while (rule->parent && rule->getRuleIndex() != grammar.statementRule)
    rule = static_cast<antlr4::ParserRuleContext *>(rule->parent);
  size_t index = tokens.index();
  StringRef hint = grammar.getHint(
      {wanted, at(index - 1), at(index), at(rule->start->getTokenIndex())});
  if (tokens.get(index)->getType() == grammar.strayToken && hint.empty()) {
    reportStray(getSpan(tokens.get(index)).begin);
    return true;
  }

  reportMismatch(wanted,
                 at(index) == "#end" ? "the end of an included file"
                                     : quote(at(index)),
                 hint);
  if (hint.empty())
    noteOpening(wanted.token);
  return !hint.empty();
}

void Recovery::reportError(antlr4::Parser *parser,
                           const antlr4::RecognitionException &) {
  if (std::exchange(isUnwinding, true))
    return;
  Wanted wanted = {Wanted::Expression, "an expression"};
  for (const auto &[rule, description] : grammar.descriptions)
    if (rule == parser->getContext()->getRuleIndex())
      wanted = description;
  report(*parser, wanted);
}

Wanted Recovery::describeMissing(antlr4::Parser &parser, size_t type) const {
  if (type == grammar.nameToken)
    return {Wanted::Name, "a name"};
  Wanted wanted = describeToken(parser, type);
  if (wanted.token.empty())
    return {Wanted::Number, "a number"};
  if (wanted.is("#end"))
    return {Wanted::Statement, "a statement"};
  if (!wanted.is("}"))
    return wanted;
  // Only a switch has braces of its own, and not those of a block.
  if (parser.getContext()->getRuleIndex() == grammar.statementRule)
    return {Wanted::TokenOrOther, "'case', 'default' or '}'", "}"};
  return {Wanted::Statement, "a statement or '}'", "}"};
}

antlr4::Token *Recovery::recoverInline(antlr4::Parser *parser) {
  antlr4::misc::IntervalSet candidates = parser->getExpectedTokens();
  if (candidates.size() > 1) {
    reportError(parser, antlr4::InputMismatchException(parser));
    throw antlr4::InputMismatchException(parser);
  }
  size_t type = candidates.getMinElement();
  Wanted wanted = describeMissing(*parser, type);
  bool hasHint = report(*parser, wanted);
  size_t index = tokens.index();
  if (!hasHint && wanted.is(";") && (startsLine(index) || at(index) == "}"))
    return supply(type);
  isUnwinding = true;
  throw antlr4::InputMismatchException(parser);
}

//===----------------------------------------------------------------------===//
// Skipping
//===----------------------------------------------------------------------===//

size_t Recovery::findStatementEnd(size_t first) {
  size_t error = tokens.index();
  int braces = 0;
  // The header of a `for` has two ';' of its own.
  int headerEnds = 0;
  for (size_t index = first; !at(index).empty(); ++index) {
    StringRef word = at(index);
    bool closes = word == "}" || word == "#end";
    if (closes && braces == 0)
      return std::max(index, error);
    braces += word == "{" || word.starts_with("#") ? 1 : 0;
    braces -= word == "#end" ? 2 : closes ? 1 : 0;
    if (braces > 0)
      continue;
    if (word == "for")
      headerEnds = 2;
    bool ends = closes || (word == ";" && headerEnds-- <= 0);
    bool goesOn = is_contained({"else", "catch", "finally"}, at(index + 1)) ||
                  (at(first) == "do" && at(index + 1) == "while") ||
                  (closes && at(index + 1) == ";");
    if (ends && index >= error && !goesOn)
      return index + 1;
  }
  return tokens.size() - 1;
}

void Recovery::loseNames(size_t first, size_t end) {
  for (size_t index = first; index < end; ++index)
    if (tokens.get(index)->getType() == grammar.nameToken)
      tree.lostNames.insert(at(index));
}

void Recovery::recover(antlr4::Parser *parser, std::exception_ptr error) {
  antlr4::ParserRuleContext *rule = parser->getContext();
  if (rule->parent && rule->getRuleIndex() != grammar.statementRule)
    std::rethrow_exception(error);

  size_t first = rule->start->getTokenIndex();
  size_t end = findStatementEnd(first);
  // At the top level, nothing else would take a stray '}'.
  if (!rule->parent && end == first && !at(end).empty())
    ++end;
  loseNames(first, end);
  resumeAt(end);
}
