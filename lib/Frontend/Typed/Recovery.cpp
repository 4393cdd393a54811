//===- Recovery.cpp - Words syntax errors, and goes on after them ---------===//

#include "Frontend/Typed/Recovery.h"
#include "Frontend/Parsing/Spans.h"
#include "Frontend/StrayCharacter.h"

#include <InputMismatchException.h>
#include <Parser.h>
#include <TokenStream.h>
#include <misc/IntervalSet.h>

using namespace llvm;
using namespace prev;
using namespace prev::typed;

bool Recovery::isName(size_t index) const {
  return tokens.get(index)->getType() == ids.name;
}

//===----------------------------------------------------------------------===//
// Messages
//===----------------------------------------------------------------------===//

/// A stray quote starts a literal that the lexer could not finish.
void Recovery::reportStray(size_t offset) {
  char opening = text[offset];
  size_t stop = offset;
  if (opening == '"' || opening == '\'') {
    stop = text.find_if(
        [&](char byte) { return byte == opening || !isPrint(byte); },
        offset + 1);
    if (stop == StringRef::npos ||
        is_contained({opening, '\r', '\n'}, text[stop])) {
      StringRef message = opening == '"'
                              ? "this string is not closed on its line"
                              : explainCharacter(text.substr(offset));
      reporter.error(
          {offset, offset + 1},
          message.empty()
              ? "a character literal is one character between single quotes"
              : message);
      return;
    }
  }
  std::string message = describeStrayCharacter(text.substr(stop));
  if (StringRef hint =
          program.definition.explainForeignWord(text.substr(stop, 1));
      !hint.empty() && stop == offset)
    message += "; " + hint.str();
  reporter.error({stop, stop + 1}, message);
}

StringRef Recovery::getHint(antlr4::Parser &parser,
                            const Wanted &wanted) const {
  size_t index = tokens.index();
  StringRef found = at(index);
  StringRef previous = at(index - 1);
  StringRef opening = at(parser.getContext()->start->getTokenIndex());
  bool endsCondition = (opening == "if" || opening == "while") &&
                       !wanted.is(";") && !wanted.is("end");
  if (found == "=" && (endsCondition || wanted.is(")")))
    return "to compare, write '=='";

  // A foreign keyword is a name here, so the error may come just after it.
  for (StringRef word : {found, previous})
    if (StringRef hint = program.definition.explainForeignWord(word);
        !hint.empty() && isAlpha(word.front()))
      return hint;
  if (StringRef hint = getOwnHint({wanted, previous, found, opening});
      !hint.empty())
    return hint;

  if (previous == ";" && found == ";")
    return "one ';' is enough";
  if (wanted.is(":") && found == "=")
    return "the type must be stated";
  if (wanted.is(Wanted::Parameter))
    return "a parameter is written 'name:type'";
  if (wanted.is(Wanted::Name) && !isName(index) && !found.empty() &&
      isAlpha(found.front()))
    return "a keyword cannot be a name";
  return "";
}

void Recovery::report(antlr4::Parser &parser, const Wanted &wanted) {
  size_t index = tokens.index();
  program.isPartial = true;
  program.noteMalformed(at(index).empty() ? text.size()
                                          : getSpan(tokens.get(index)).begin);
  if (isEcho())
    return;
  if (tokens.get(index)->getType() == ids.stray)
    return reportStray(getSpan(tokens.get(index)).begin);

  reportMismatch(wanted,
                 at(index).starts_with("'") ? "the character " + at(index).str()
                                            : quote(at(index)),
                 getHint(parser, wanted));
  noteOpening(wanted.token);
  if (antlr4::Token *keyword = parser.getContext()->start; wanted.is("end"))
    reporter.note(getSpan(keyword),
                  "to close this " + quote(at(keyword->getTokenIndex())));
  // The hint has explained this word, so it is not also an undeclared name.
  if (!program.definition.explainForeignWord(at(index - 1)).empty())
    program.lostNames.insert(at(index - 1));
}

void Recovery::reportError(antlr4::Parser *parser,
                           const antlr4::RecognitionException &) {
  if (std::exchange(isUnwinding, true))
    return;
  size_t rule = parser->getContext()->getRuleIndex();
  bool isAtStart = parser->getContext()->start == parser->getCurrentToken();
  report(*parser, rule == ids.declaration ? describeDeclaration(isAtStart)
                  : rule == ids.type      ? Wanted{Wanted::Type, "a type"}
                  : rule == ids.statement
                      ? Wanted{Wanted::Statement, "a statement"}
                      : Wanted{Wanted::Expression, "an expression"});
}

//===----------------------------------------------------------------------===//
// Missing tokens
//===----------------------------------------------------------------------===//

bool Recovery::endsStatements(StringRef word) const {
  return is_contained({"", "}", "end", "else"}, word);
}

bool Recovery::isPlainlyMissing(antlr4::Parser &parser,
                                const Wanted &wanted) const {
  size_t index = tokens.index();
  if (tokens.get(index)->getType() == ids.stray ||
      !getHint(parser, wanted).empty())
    return false;
  bool closes = endsStatements(at(index));
  if (wanted.is(";"))
    return closes || startsLine(index) || at(index - 1) == "end";
  if (wanted.is("end"))
    return closes && at(index) != "else";
  return (wanted.is("then") || wanted.is("do")) &&
         (startsLine(index) || isName(index));
}

antlr4::Token *Recovery::recoverInline(antlr4::Parser *parser) {
  size_t type = parser->getExpectedTokens().getMinElement();
  antlr4::ParserRuleContext *rule = parser->getContext();
  Wanted wanted = describeToken(*parser, type);
  bool isInDeclaration = rule->getRuleIndex() == ids.declaration;
  if (type == ids.name)
    wanted = isInDeclaration && rule->start == parser->getCurrentToken()
                 ? describeDeclaration(/*isAtStart=*/true)
                 : Wanted{Wanted::Name, "a name"};
  else if (isInDeclaration && at(tokens.index() - 1) == "(")
    wanted = {Wanted::Parameter, "the name of a parameter, or ')'"};
  report(*parser, wanted);

  if (isPlainlyMissing(*parser, wanted))
    return supply(type);
  isUnwinding = true;
  throw antlr4::InputMismatchException(parser);
}

//===----------------------------------------------------------------------===//
// Skipping
//===----------------------------------------------------------------------===//

std::optional<size_t> Recovery::findConditionEnd(size_t first) const {
  StringRef closing = at(first - 1) == "if" ? "then" : getLoopMark();
  for (size_t index = tokens.index();
       !is_contained({"", ";", "{", "}"}, at(index)); ++index)
    if (at(index) == closing)
      return index;
  return std::nullopt;
}

size_t Recovery::findDeclarationEnd(size_t first, size_t error,
                                    bool isNested) const {
  size_t column = tokens.get(first)->getCharPositionInLine();
  auto [opening, closing] = getScopeMarks();
  int depth = 0;
  std::optional<size_t> atMargin;
  size_t index = first;
  for (; !at(index).empty(); ++index) {
    bool isPast = index >= error && index > first;
    if (isPast && depth <= 0 &&
        ((isNested && at(index) == closing) ||
         startsDeclaration(index, column)))
      return index;
    if (isPast && !atMargin && !isNested && startsDeclaration(index, 0) &&
        tokens.get(index)->getCharPositionInLine() == 0)
      atMargin = index;
    depth += at(index) == opening ? 1 : at(index) == closing ? -1 : 0;
  }
  // If a scope is never closed, go by the layout.
  return depth > 0 ? atMargin.value_or(index) : index;
}

void Recovery::loseNames(size_t first, size_t end, bool isDeclaration) {
  for (size_t index = first; index < end; ++index) {
    bool mayDeclare =
        at(index + 1) == ":" || (isDeclaration && index < first + 3) ||
        (index > 0 && is_contained({"fun", "typ", "var"}, at(index - 1))) ||
        (isDeclaration && startsDeclaration(index, SIZE_MAX));
    if (mayDeclare && isName(index))
      program.lostNames.insert(at(index));
  }
}

void Recovery::giveUp(size_t firstToken) {
  program.isPartial = true;
  loseNames(firstToken, tokens.size(), /*isDeclaration=*/true);
}

void Recovery::recover(antlr4::Parser *parser, std::exception_ptr error) {
  antlr4::ParserRuleContext *tree = parser->getContext();
  size_t rule = tree->getRuleIndex();
  size_t first = tree->start->getTokenIndex();
  size_t index = tokens.index();

  std::optional<size_t> end;
  if (rule == ids.condition)
    end = findConditionEnd(first);
  else if (rule == ids.statement)
    end = findStatementEnd(first, index);
  else if (rule == ids.declaration)
    end =
        findDeclarationEnd(first, index, /*isNested=*/tree->parent != nullptr);
  if (!end)
    std::rethrow_exception(error);

  loseNames(first, *end, rule == ids.declaration);
  resumeAt(*end);
}
