//===- Parse.cpp - Runs the PREV'19 parser, and words its errors ----------===//

#include "Frontend/Prev19/Parse.h"
#include "Frontend/ByteStream.h"
#include "Frontend/Limits.h"
#include "Frontend/Prev19/ASTBuilder.h"
#include "Frontend/StrayCharacter.h"

#include "llvm/ADT/StringExtras.h"

#include <Prev19Lexer.h>

using namespace llvm;
using namespace prev;
using grammar::Prev19Parser;

namespace {

/// Unwinds the parser. It is not a RecognitionException, which rules catch.
struct SyntaxError {
  Span span;
  std::string message;
};

/// Refuses nesting that would overflow the stack of some phase.
class DepthLimitedParser final : public Prev19Parser {
public:
  using Prev19Parser::Prev19Parser;

  void enterRule(antlr4::ParserRuleContext *tree, size_t state,
                 size_t rule) override {
    while (!open.empty() && open.back().tree != tree->parent) {
      unsigned deepest = open.pop_back_val().deepest;
      if (!open.empty())
        open.back().deepest = std::max(open.back().deepest, deepest);
    }

    unsigned depth = open.empty() ? 0 : open.back().depth;
    if (rule == RuleUnary || rule == RuleStatement || rule == RuleType)
      ++depth;
    // A suffix pushes all that came before it one level down.
    unsigned deepest = rule == RuleSuffix ? open.back().deepest + 1 : depth;
    if (deepest > kMaxNesting)
      throw SyntaxError{getSpan(getCurrentToken()),
                        "the program is nested more than " +
                            std::to_string(kMaxNesting) + " deep here"};
    open.push_back({tree, depth, deepest});
    Prev19Parser::enterRule(tree, state, rule);
  }

private:
  /// ANTLR has no hook for leaving a rule, so one is closed only when the next
  /// is entered.
  struct OpenRule {
    antlr4::ParserRuleContext *tree;
    unsigned depth;
    unsigned deepest;
  };
  SmallVector<OpenRule> open;
};

/// Stops at the first error, and describes it in the language's words.
class FirstErrorStrategy final : public antlr4::DefaultErrorStrategy {
public:
  explicit FirstErrorStrategy(StringRef text) : text(text) {}

  void sync(antlr4::Parser *) override {}
  antlr4::Token *recoverInline(antlr4::Parser *parser) override {
    throw describeError(*parser, describeToken(*parser));
  }
  void reportError(antlr4::Parser *parser,
                   const antlr4::RecognitionException &) override {
    throw describeError(*parser, describeRule(*parser));
  }

private:
  static std::string describeToken(antlr4::Parser &parser);
  static std::string describeRule(antlr4::Parser &parser);
  SyntaxError describeError(antlr4::Parser &parser,
                            const std::string &expected) const;
  SyntaxError describeStray(size_t offset) const;

  StringRef text;
};

} // namespace

std::string FirstErrorStrategy::describeToken(antlr4::Parser &parser) {
  size_t token = parser.getExpectedTokens().getMinElement();
  if (parser.getContext()->getRuleIndex() == Prev19Parser::RuleDeclaration &&
      parser.getTokenStream()->LA(-1) == Prev19Parser::LPAREN)
    return "the name of a parameter, or ')'";
  return token == Prev19Parser::NAME
             ? "a name"
             : parser.getVocabulary().getLiteralName(token);
}

std::string FirstErrorStrategy::describeRule(antlr4::Parser &parser) {
  switch (parser.getContext()->getRuleIndex()) {
  case Prev19Parser::RuleDeclaration:
    return "a declaration ('typ', 'var' or 'fun')";
  case Prev19Parser::RuleType:
    return "a type";
  case Prev19Parser::RuleStatement:
    return "a statement";
  default:
    return "an expression";
  }
}

SyntaxError
FirstErrorStrategy::describeError(antlr4::Parser &parser,
                                  const std::string &expected) const {
  antlr4::Token *token = parser.getCurrentToken();
  Span span = getSpan(token);
  if (token->getType() == Prev19Parser::STRAY)
    return describeStray(span.begin);

  bool atEnd = token->getType() == antlr4::Token::EOF;
  std::string message =
      "expected " + expected + ", but found " +
      (atEnd ? "the end of the file" : quote(text.slice(span.begin, span.end)));

  // What is missing at the end of a line belongs there, not on the next one.
  antlr4::Token *last = parser.getTokenStream()->LT(-1);
  if (last &&
      (atEnd || (expected == "';'" && last->getLine() < token->getLine())))
    span = {getSpan(last).end, getSpan(last).end};
  else if (atEnd)
    span = {};
  return {span, message};
}

/// A stray quote starts a literal that the lexer could not finish.
SyntaxError FirstErrorStrategy::describeStray(size_t offset) const {
  auto strayAt = [&](size_t at) {
    return SyntaxError{{at, at + 1}, describeStrayCharacter(text.substr(at))};
  };
  char opening = text[offset];
  if (opening != '"' && opening != '\'')
    return strayAt(offset);

  size_t stop = text.find_if(
      [&](char byte) { return byte == opening || !isPrint(byte); }, offset + 1);
  if (stop != StringRef::npos &&
      !is_contained({opening, '\r', '\n'}, text[stop]))
    return strayAt(stop);
  Span span = {offset, offset + 1};
  if (opening == '"')
    return {span, "this string is not closed on its line"};
  if (text.substr(offset).starts_with("'\\n'"))
    return {span, "characters have no escapes; a line feed is '(10:char)'"};
  return {span, "a character literal is one character between single quotes"};
}

LogicalResult prev::parsePrev19(StringRef text, ast::Program &program,
                                Reporter &reporter) {
  ByteStream bytes(text);
  grammar::Prev19Lexer lexer(&bytes);
  antlr4::CommonTokenStream tokens(&lexer);
  DepthLimitedParser parser(&tokens);
  parser.setErrorHandler(std::make_shared<FirstErrorStrategy>(text));

  try {
    // This is the rule `source`, by hand: a parse tree is many times the size
    // of its AST, so each is dropped as soon as it has been read.
    do {
      program.decls.push_back(
          buildDeclaration(parser.declaration(), text, program, reporter));
      parser.getTreeTracker().reset();
    } while (tokens.LA(1) != antlr4::Token::EOF);
  } catch (const SyntaxError &error) {
    reporter.error(error.span, error.message);
    return failure();
  }
  return success();
}
