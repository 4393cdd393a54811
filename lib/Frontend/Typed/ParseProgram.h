//===- ParseProgram.h - Runs a generated lexer and parser -------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_PARSEPROGRAM_H
#define PREV_FRONTEND_TYPED_PARSEPROGRAM_H

#include "Frontend/Parsing/ByteStream.h"
#include "Frontend/Parsing/DepthLimitedParser.h"
#include "Frontend/Parsing/TokenList.h"
#include "Frontend/Typed/ForgivingLexer.h"
#include "Frontend/Typed/Recovery.h"
#include "Frontend/Typed/TreeBuilder.h"

namespace prev::typed {

template <typename Lexer, typename Parser, typename Builder,
          typename OwnRecovery>
void parseProgram(llvm::StringRef text, ast::Program &program,
                  Reporter &reporter,
                  llvm::ArrayRef<size_t> suffixRules = {Parser::RuleSuffix}) {
  ByteStream bytes(text);
  Lexer lexer(&bytes, text, program, reporter);
  TokenList tokens(lexer);

  GrammarIds ids = {
      Parser::RuleDeclaration, Parser::RuleStatement, Parser::RuleCondition,
      Parser::RuleType,        Parser::NAME,          Parser::STRAY};
  auto recovery =
      std::make_shared<OwnRecovery>(tokens, text, ids, program, reporter);
  DepthLimitedParser<Parser> parser(&tokens, recovery,
                                    {Parser::RuleUnary, Parser::RuleStatement,
                                     Parser::RuleType, Parser::RuleDeclaration},
                                    suffixRules);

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
    program.noteMalformed(error.span.begin);
  }
  if (first + 1 < tokens.size())
    recovery->giveUp(first);
}

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_PARSEPROGRAM_H
