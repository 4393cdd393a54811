//===- Recovery.cpp - Words syntax errors, and goes on after them ---------===//

#include "Frontend/Parsing/Recovery.h"
#include "Frontend/StrayCharacter.h"

#include <InputMismatchException.h>
#include <TokenStream.h>
#include <Vocabulary.h>
#include <misc/IntervalSet.h>

using namespace llvm;
using namespace prev;

StringRef Recovery::at(size_t index) {
  antlr4::Token *token = tokens->get(std::min(index, tokens->size() - 1));
  if (token->getType() == antlr4::Token::EOF)
    return {};
  return text.slice(getSpan(token).begin, getSpan(token).end);
}

bool Recovery::startsLine(size_t index) {
  return index == 0 ||
         tokens->get(index - 1)->getLine() < tokens->get(index)->getLine();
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
      reporter.error(
          {offset, offset + 1},
          opening == '"' ? "this string is not closed on its line"
          : isPrev19() && text.substr(offset).starts_with("'\\n'")
              ? "characters have no escapes; a line feed is '(10:char)'"
              : "a character literal is one character between single quotes");
      return;
    }
  }
  std::string message = describeStrayCharacter(text.substr(stop));
  if (StringRef hint =
          explainForeignWord(reporter.getLanguage(), text.substr(stop, 1));
      !hint.empty() && stop == offset)
    message += "; " + hint.str();
  reporter.error({stop, stop + 1}, message);
}

static StringRef getPrev19Hint(StringRef expected, StringRef found) {
  if (expected == "':'" && found == "}")
    return "a compound expression ends with its value, as in ': none }'";
  if (expected == "a statement" && is_contained({":", "end", "else"}, found))
    return "to do nothing, write 'none;'";
  if (expected == "a statement" && is_contained({"typ", "var", "fun"}, found))
    return "local declarations come last in the braces, after 'where'";
  if (expected == "a type" && (found == "^" || found == "["))
    return "in PREV'19 types are written 'ptr t' and 'arr[n] t'";
  return "";
}

static StringRef getLang24Hint(StringRef expected, StringRef previous,
                               StringRef found) {
  if (expected == "a statement" && found == "}")
    return "to do nothing, write 'none;'";
  if (previous == "return" && found == ";")
    return "to return no value, write 'return none;'";
  if (expected == "';'" && found == ":")
    return "definitions stand after the '}' that ends a function's body";
  if ((expected.starts_with("a definition") || expected == "'}'") &&
      found == ";")
    return "in LANG'24 a definition does not end with ';'";
  if (expected == "a type" && previous == "=")
    return "'name = ...' defines a type, and a variable has no initial value";
  return "";
}

std::string Recovery::getHint(antlr4::Parser &parser, StringRef expected) {
  size_t index = tokens->index();
  StringRef found = at(index);
  StringRef previous = index > 0 ? at(index - 1) : "";
  StringRef opening = at(parser.getContext()->start->getTokenIndex());
  bool endsCondition = (opening == "if" || opening == "while") &&
                       expected != "';'" && expected != "'end'";
  if (found == "=" && (endsCondition || expected == "')'"))
    return "; to compare, write '=='";

  // A foreign keyword is a name here, so the error may come just after it.
  for (StringRef word : {found, previous})
    if (StringRef hint = explainForeignWord(reporter.getLanguage(), word);
        !hint.empty() && isAlpha(word.front()))
      return "; " + hint.str();
  if (StringRef hint = isPrev19() ? getPrev19Hint(expected, found)
                                  : getLang24Hint(expected, previous, found);
      !hint.empty())
    return "; " + hint.str();

  if (previous == ";" && found == ";")
    return "; one ';' is enough";
  if (expected == "':'" && found == "=")
    return "; the type must be stated";
  if (expected.starts_with("the name of a parameter"))
    return "; a parameter is written 'name:type'";
  if (expected == "a name" && tokens->get(index)->getType() != ids.name &&
      !found.empty() && isAlpha(found.front()))
    return "; a keyword cannot be a name";
  return "";
}

void Recovery::noteOpening(antlr4::Parser &parser, StringRef expected) {
  if (expected == "'end'") {
    antlr4::Token *keyword = parser.getContext()->start;
    reporter.note(getSpan(keyword),
                  "to close this " + quote(at(keyword->getTokenIndex())));
    return;
  }
  size_t kind = StringRef(")]}").find(expected[1]);
  if (expected.size() != 3 || kind == StringRef::npos)
    return;
  StringRef opening = StringRef("([{").substr(kind, 1);
  int depth = 0;
  for (size_t index = tokens->index(); index-- > 0;) {
    depth += at(index) == expected.substr(1, 1) ? 1
             : at(index) == opening             ? -1
                                                : 0;
    if (depth < 0) {
      reporter.note(getSpan(tokens->get(index)),
                    "to close this " + quote(opening));
      return;
    }
  }
}

void Recovery::report(antlr4::Parser &parser, const std::string &expected) {
  size_t index = tokens->index();
  program.isPartial = true;
  if (std::exchange(quietUntil, std::max(quietUntil, index + 2)) > index)
    return;
  Span span = getSpan(tokens->get(index));
  if (tokens->get(index)->getType() == ids.stray)
    return reportStray(span.begin);

  // What is missing at the end of a line belongs there, not on the next one.
  bool atEnd = at(index).empty();
  if (atEnd || (expected == "';'" && startsLine(index)))
    span.begin = span.end =
        index == 0 ? 0 : getSpan(tokens->get(index - 1)).end;
  std::string found = atEnd ? "the end of the file"
                      : at(index).starts_with("'")
                          ? "the character " + at(index).str()
                          : quote(at(index));
  reporter.error(span, "expected " + expected + ", but found " + found +
                           getHint(parser, expected));
  noteOpening(parser, expected);
  // The hint has explained this word, so it is not also an undeclared name.
  if (index > 0 &&
      !explainForeignWord(reporter.getLanguage(), at(index - 1)).empty())
    program.lostNames.insert(at(index - 1));
}

void Recovery::reportError(antlr4::Parser *parser,
                           const antlr4::RecognitionException &) {
  if (std::exchange(isUnwinding, true))
    return;
  size_t rule = parser->getContext()->getRuleIndex();
  bool isAtStart = parser->getContext()->start == parser->getCurrentToken();
  if (rule == ids.declaration)
    report(*parser,
           isPrev19() ? "a declaration ('typ', 'var' or 'fun')"
           : isAtStart
               ? "a definition"
               : "'=', ':' or '(' after the name that is being defined");
  else
    report(*parser, rule == ids.type        ? "a type"
                    : rule == ids.statement ? "a statement"
                                            : "an expression");
}

//===----------------------------------------------------------------------===//
// Missing tokens
//===----------------------------------------------------------------------===//

bool Recovery::isPlainlyMissing(antlr4::Parser &parser, StringRef expected) {
  size_t index = tokens->index();
  if (tokens->get(index)->getType() == ids.stray ||
      !getHint(parser, expected).empty())
    return false;
  bool closes = is_contained({"", "}", "end", "else"}, at(index)) ||
                (isPrev19() && at(index) == ":");
  if (expected == "';'")
    return closes || startsLine(index) || at(index - 1) == "end";
  if (expected == "'end'")
    return closes && at(index) != "else";
  return (expected == "'then'" || expected == "'do'") &&
         (startsLine(index) || tokens->get(index)->getType() == ids.name);
}

antlr4::Token *Recovery::recoverInline(antlr4::Parser *parser) {
  size_t type = parser->getExpectedTokens().getMinElement();
  antlr4::ParserRuleContext *rule = parser->getContext();
  std::string expected = parser->getVocabulary().getLiteralName(type);
  bool isInDeclaration = rule->getRuleIndex() == ids.declaration;
  if (type == ids.name)
    expected = isInDeclaration && rule->start == parser->getCurrentToken()
                   ? "a definition"
                   : "a name";
  else if (isInDeclaration && at(tokens->index() - 1) == "(")
    expected = "the name of a parameter, or ')'";
  report(*parser, expected);

  if (isPlainlyMissing(*parser, expected))
    return supplied
        .emplace_back(std::make_unique<antlr4::CommonToken>(type, ""))
        .get();
  isUnwinding = true;
  throw antlr4::InputMismatchException(parser);
}

//===----------------------------------------------------------------------===//
// Skipping
//===----------------------------------------------------------------------===//

std::optional<size_t> Recovery::findConditionEnd(size_t first) {
  StringRef closing = at(first - 1) == "if" ? "then" : isPrev19() ? "do" : ":";
  for (size_t index = tokens->index();
       !is_contained({"", ";", "{", "}"}, at(index)); ++index)
    if (at(index) == closing)
      return index;
  return std::nullopt;
}

size_t Recovery::findStatementEnd(size_t first, size_t error) {
  // In PREV'19 an `if` or a `while` is open until its `end`.
  int braces = 0;
  int keywords = 0;
  int parentheses = 0;
  for (size_t index = first;; ++index) {
    StringRef word = at(index);
    bool isOutside = index >= error && braces == 0;
    if (word.empty() || (isOutside && word == "}"))
      return index;
    if (isOutside && isPrev19() &&
        (is_contained({"fun", "typ", "var", "where"}, word) ||
         (word == ":" && (parentheses <= 0 || at(index - 1) == ";")) ||
         (keywords <= 0 && (word == "end" || word == "else"))))
      return index;
    if (isOutside && !isPrev19() && index > first &&
        startsDeclaration(index, 0))
      return index;

    braces += word == "{" ? 1 : word == "}" ? -1 : 0;
    parentheses += word == "(" ? 1 : word == ")" ? -1 : 0;
    if (isPrev19() && braces == 0)
      keywords += word == "if" || word == "while" ? 1 : word == "end" ? -1 : 0;
    if (index >= error && braces <= 0 && keywords <= 0 &&
        (isPrev19() ? word == ";"
                    : (word == ";" || word == "}") && at(index + 1) != "else"))
      return index + 1;
  }
}

/// Without keywords, only its place in the line tells a definition from a
/// statement.
bool Recovery::startsDeclaration(size_t index, size_t column) {
  if (isPrev19())
    return is_contained({"fun", "typ", "var"}, at(index));
  antlr4::Token *token = tokens->get(index);
  return token->getType() == ids.name && startsLine(index) &&
         token->getCharPositionInLine() <= column &&
         is_contained({":", "=", "("}, at(index + 1));
}

size_t Recovery::findDeclarationEnd(size_t first, size_t error, bool isNested) {
  size_t column = tokens->get(first)->getCharPositionInLine();
  int depth = 0;
  std::optional<size_t> atMargin;
  size_t index = first;
  for (; !at(index).empty(); ++index) {
    bool isPast = index >= error && index > first;
    if (isPast && depth <= 0 &&
        ((isNested && at(index) == "}") || startsDeclaration(index, column)))
      return index;
    if (isPast && !atMargin && !isNested && startsDeclaration(index, 0) &&
        tokens->get(index)->getCharPositionInLine() == 0)
      atMargin = index;
    depth += at(index) == "{" ? 1 : at(index) == "}" ? -1 : 0;
  }
  // If a brace is never closed, go by the layout.
  return depth > 0 ? atMargin.value_or(index) : index;
}

void Recovery::loseNames(size_t first, size_t end, bool isDeclaration) {
  for (size_t index = first; index < end; ++index) {
    bool mayDeclare =
        at(index + 1) == ":" || (isDeclaration && index < first + 3) ||
        (index > 0 && is_contained({"fun", "typ", "var"}, at(index - 1))) ||
        (!isPrev19() && isDeclaration && startsDeclaration(index, SIZE_MAX));
    if (mayDeclare && tokens->get(index)->getType() == ids.name)
      program.lostNames.insert(at(index));
  }
}

void Recovery::giveUp(size_t firstToken) {
  program.isPartial = true;
  loseNames(firstToken, tokens->size(), /*isDeclaration=*/true);
}

void Recovery::recover(antlr4::Parser *parser, std::exception_ptr error) {
  antlr4::ParserRuleContext *tree = parser->getContext();
  size_t rule = tree->getRuleIndex();
  size_t first = tree->start->getTokenIndex();
  size_t index = tokens->index();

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
  tokens->seek(*end);
  isUnwinding = false;
  quietUntil = std::max(quietUntil, *end + 1);
}
