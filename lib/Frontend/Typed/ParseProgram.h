//===- ParseProgram.h - Runs a generated lexer and parser -------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_PARSEPROGRAM_H
#define PREV_FRONTEND_TYPED_PARSEPROGRAM_H

#include "Frontend/Parsing/ByteStream.h"
#include "Frontend/Parsing/DepthLimitedParser.h"
#include "Frontend/Typed/Recovery.h"
#include "Frontend/Typed/TreeBuilder.h"

#include <CommonTokenStream.h>

namespace prev::typed {

/// Reports the operators and comments of other languages, and hands on what
/// they plainly mean, so that nothing else goes wrong.
template <typename Lexer>
class ForgivingLexer final : public Lexer {
public:
  ForgivingLexer(ByteStream *bytes, const Definition &definition,
                 Reporter &reporter)
      : Lexer(bytes), definition(definition), reporter(reporter) {}

  std::unique_ptr<antlr4::Token> nextToken() override {
    while (true) {
      std::unique_ptr<antlr4::Token> token = Lexer::nextToken();
      if (token->getType() != Lexer::FOREIGN)
        return token;

      std::string word = token->getText().substr(0, 2);
      size_t begin = getSpan(token.get()).begin;
      reporter.error({begin, begin + word.size()},
                     quote(word) + " is not part of the language; " +
                         definition.explainForeignWord(word));
      if (word.front() == '/')
        continue;
      static_cast<antlr4::CommonToken &>(*token).setType(
          word.front() == '&'   ? Lexer::AND
          : word.front() == '|' ? Lexer::OR
          : word == "!"         ? Lexer::NOT
                                : Lexer::ASSIGN);
      return token;
    }
  }

private:
  const Definition &definition;
  Reporter &reporter;
};

template <typename Lexer, typename Parser, typename Builder,
          typename OwnRecovery>
void parseProgram(llvm::StringRef text, ast::Program &program,
                  Reporter &reporter) {
  ByteStream bytes(text);
  ForgivingLexer<Lexer> lexer(&bytes, program.definition, reporter);
  antlr4::CommonTokenStream tokens(&lexer);
  tokens.fill();

  GrammarIds ids = {
      Parser::RuleDeclaration, Parser::RuleStatement, Parser::RuleCondition,
      Parser::RuleType,        Parser::NAME,          Parser::STRAY};
  auto recovery =
      std::make_shared<OwnRecovery>(tokens, text, ids, program, reporter);
  DepthLimitedParser<Parser> parser(&tokens, recovery,
                                    {Parser::RuleUnary, Parser::RuleStatement,
                                     Parser::RuleType,
                                     Parser::RuleDeclaration});

  // This is the rule `source`, by hand: a parse tree is many times the size of
  // its AST, so each is dropped as soon as it has been read.
  size_t first = 0;
  try {
    do {
      if (auto *tree = parser.declaration(); !tree->exception)
        program.decls.push_back(Builder(text, program, reporter).build(tree));
      parser.getTreeTracker().reset();
      first = tokens.index();
    } while (tokens.LA(1) != antlr4::Token::EOF && !reporter.isFull());
  } catch (const NestingTooDeep &error) {
    error.report(reporter);
  }
  if (first + 1 < tokens.size())
    recovery->giveUp(first);
}

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_PARSEPROGRAM_H
