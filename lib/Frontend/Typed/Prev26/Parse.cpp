//===- Parse.cpp - From PREV'26 text to the AST ---------------------------===//

#include "Frontend/Typed/CommaLexer.h"
#include "Frontend/Typed/CommaRecovery.h"
#include "Frontend/Typed/CommaTreeBuilder.h"
#include "Frontend/Typed/ParseProgram.h"
#include "Frontend/Typed/Prev26/Prev26.h"

#include <Prev26Lexer.h>
#include <Prev26Parser.h>

using namespace prev;
using namespace prev::ast;
using namespace prev::typed;
using Parser = grammar::Prev26Parser;

namespace {

class Builder : public CommaTreeBuilder<Builder, Parser> {
public:
  using CommaTreeBuilder::build;
  using CommaTreeBuilder::CommaTreeBuilder;

  Type *build(Parser::TypeContext *tree) {
    return tree->enclosed ? build(tree->enclosed) : buildType(tree);
  }
  Stmt *build(Parser::StatementContext *tree);
  Expr *build(Parser::BodyContext *tree);
  Expr *build(Parser::ExpressionContext *tree);
  Expr *build(Parser::ConversionContext *tree);
  Expr *build(Parser::PrimaryContext *tree);
  Expr *buildFunctionBody(Parser::BodyContext *tree) { return build(tree); }

private:
  /// What other languages have as a statement is a void expression here.
  Expr *makeExpression(Stmt *stmt) {
    return program.create<SequenceExpr>(
        stmt->span, program.copy(std::array{stmt}), nullptr);
  }
};

} // namespace

Stmt *Builder::build(Parser::StatementContext *tree) {
  Expr *expr = build(tree->expression());
  if (auto *sequence = llvm::dyn_cast<SequenceExpr>(expr);
      sequence && !sequence->result)
    return sequence->body.front();
  return program.create<ExprStmt>(expr->span, expr);
}

Expr *Builder::build(Parser::BodyContext *tree) {
  std::vector<Parser::StatementContext *> statements = tree->statements;
  Parser::StatementContext *last = statements.back();
  statements.pop_back();
  Block body = buildAll(this, statements);
  Expr *result = last->exception ? buildLost(last) : build(last->expression());
  return statements.empty()
             ? result
             : program.create<SequenceExpr>(getSpan(tree), body, result);
}

Expr *Builder::build(Parser::ExpressionContext *tree) {
  if (tree->operators.size() > 1)
    return rejectChain(tree, "assignments do not chain, since an assignment is "
                             "void; a ',' may be missing");
  Expr *first = build(tree->operands.front());
  if (tree->operators.empty())
    return first;
  return makeExpression(program.create<AssignStmt>(
      getSpan(tree), first, build(tree->operands.back())));
}

Expr *Builder::build(Parser::ConversionContext *tree) {
  Expr *result = build(tree->operand);
  for (Parser::CastContext *step : tree->casts)
    result =
        program.create<CastExpr>(Span{getSpan(tree).begin, getSpan(step).end},
                                 result, build(step->target));
  return result;
}

Expr *Builder::build(Parser::PrimaryContext *tree) {
  switch (tree->start->getType()) {
  case Parser::IF:
  case Parser::WHILE:
    return makeExpression(buildControl(tree));
  case Parser::LET:
    return buildLet(tree, build(tree->inside));
  case Parser::LPAREN:
    return program.create<ParenExpr>(getSpan(tree), build(tree->inside));
  default:
    return buildPrimary(tree, /*hexPrefix=*/"x");
  }
}

void prev26::parse(StringRef text, Program &program, Reporter &reporter) {
  parseProgram<CommaLexer<grammar::Prev26Lexer>, Parser, Builder,
               CommaRecovery>(text, program, reporter,
                              {Parser::RuleCast, Parser::RuleSuffix});
}
