//===- Recovery.cpp - Words syntax errors, and goes on --------------------===//

#include "Frontend/CFamily/Recovery.h"
#include "Frontend/Parsing/Spans.h"
#include "Frontend/StrayCharacter.h"

#include "llvm/ADT/StringSwitch.h"

#include <InputMismatchException.h>
#include <Parser.h>
#include <TokenStream.h>
#include <Vocabulary.h>
#include <misc/IntervalSet.h>

using namespace llvm;
using namespace prev;
using namespace prev::cfamily;

StringRef Recovery::at(size_t index) {
  if (index >= tokens.size() - 1)
    return {};
  Span span = getSpan(tokens.get(index));
  return text.slice(span.begin, span.end);
}

bool Recovery::startsLine(size_t index) {
  return index == 0 ||
         tokens.get(index - 1)->getLine() < tokens.get(index)->getLine();
}

//===----------------------------------------------------------------------===//
// Messages
//===----------------------------------------------------------------------===//

void Recovery::reportStray(size_t offset) {
  std::string message = describeStrayCharacter(text.substr(offset));
  if (reporter.getLanguage() == Language::PMC &&
      StringRef(message).ends_with("in a comment"))
    message += " or a string";
  reporter.error({offset, offset + 1},
                 text[offset] == '"' ? "this string is not closed on its line"
                 : text[offset] == '\''
                     ? "a character literal is one byte between single quotes"
                     : StringRef(message));
}

void Recovery::noteOpening(StringRef closing) {
  StringRef opening =
      StringRef("([{").substr(StringRef(")]}").find(closing), 1);
  int depth = 0;
  for (size_t index = tokens.index(); !opening.empty() && index-- > 0;) {
    depth += at(index) == closing ? 1 : at(index) == opening ? -1 : 0;
    if (depth < 0) {
      reporter.note(getSpan(tokens.get(index)),
                    "to close this " + quote(opening));
      return;
    }
  }
}

bool Recovery::report(antlr4::Parser &parser, StringRef expected) {
  antlr4::ParserRuleContext *rule = parser.getContext();
  while (rule->parent && rule->getRuleIndex() != grammar.statementRule)
    rule = static_cast<antlr4::ParserRuleContext *>(rule->parent);
  size_t index = tokens.index();
  StringRef hint = grammar.getHint(
      {expected, at(index - 1), at(index), at(rule->start->getTokenIndex())});
  if (std::exchange(quietUntil, std::max(quietUntil, index + 2)) > index)
    return false;
  Span span = getSpan(tokens.get(index));
  if (tokens.get(index)->getType() == grammar.strayToken && hint.empty()) {
    reportStray(span.begin);
    return true;
  }

  // What is missing at the end of a line belongs there, not on the next one.
  bool atEnd = at(index).empty();
  if (atEnd || (expected.starts_with("';'") && startsLine(index)))
    span.begin = span.end = index == 0 ? 0 : getSpan(tokens.get(index - 1)).end;
  std::string found = atEnd                 ? "the end of the file"
                      : at(index) == "#end" ? "the end of an included file"
                                            : quote(at(index));
  reporter.error(span, "expected " + expected + ", but found " + found +
                           (hint.empty() ? "" : "; ") + hint);
  if (hint.empty() && expected.ends_with("'"))
    noteOpening(expected.drop_back().take_back());
  return !hint.empty();
}

void Recovery::reportError(antlr4::Parser *parser,
                           const antlr4::RecognitionException &) {
  if (std::exchange(isUnwinding, true))
    return;
  StringRef expected = "an expression";
  for (auto [rule, description] : grammar.descriptions)
    if (rule == parser->getContext()->getRuleIndex())
      expected = description;
  report(*parser, expected);
}

antlr4::Token *Recovery::recoverInline(antlr4::Parser *parser) {
  antlr4::misc::IntervalSet candidates = parser->getExpectedTokens();
  size_t type = candidates.getMinElement();
  std::string expected = parser->getVocabulary().getLiteralName(type);
  if (candidates.size() > 1) {
    reportError(parser, antlr4::InputMismatchException(parser));
    throw antlr4::InputMismatchException(parser);
  }
  // Only a switch has braces of its own, and not those of a block.
  bool isInSwitch =
      parser->getContext()->getRuleIndex() == grammar.statementRule;
  bool hasHint = report(
      *parser, StringSwitch<StringRef>(expected)
                   .Case("", type == grammar.nameToken ? "a name" : "a number")
                   .Case("'}'", isInSwitch ? "'case', 'default' or '}'"
                                           : "a statement or '}'")
                   .Case("'#end'", "a statement")
                   .Default(expected));
  size_t index = tokens.index();
  if (!hasHint && expected == "';'" && (startsLine(index) || at(index) == "}"))
    return supplied
        .emplace_back(std::make_unique<antlr4::CommonToken>(type, ""))
        .get();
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
  tokens.seek(end);
  isUnwinding = false;
  quietUntil = std::max(quietUntil, end + 1);
}
