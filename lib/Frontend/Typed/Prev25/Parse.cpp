//===- Parse.cpp - From PREV'25 text to the AST ---------------------------===//

#include "Frontend/Typed/CommaLexer.h"
#include "Frontend/Typed/CommaRecovery.h"
#include "Frontend/Typed/CommaTreeBuilder.h"
#include "Frontend/Typed/ParseProgram.h"
#include "Frontend/Typed/Prev25/Prev25.h"

#include <Prev25Lexer.h>
#include <Prev25Parser.h>

using namespace prev;
using namespace prev::ast;
using namespace prev::typed;
using Parser = grammar::Prev25Parser;

namespace {

class Builder : public CommaTreeBuilder<Builder, Parser> {
public:
  using CommaTreeBuilder::build;
  using CommaTreeBuilder::CommaTreeBuilder;

  Type *build(Parser::TypeContext *tree) { return buildType(tree); }
  Stmt *build(Parser::StatementContext *tree);
  Expr *build(Parser::PrimaryContext *tree);
  Expr *buildFunctionBody(Parser::BodyContext *tree) {
    return program.create<CompoundExpr>(getSpan(tree), buildBlock(tree),
                                        nullptr, ArrayRef<Decl *>());
  }
};

} // namespace

Stmt *Builder::build(Parser::StatementContext *tree) {
  Span span = getSpan(tree);
  switch (tree->start->getType()) {
  case Parser::IF:
  case Parser::WHILE:
    return buildControl(tree);
  case Parser::RETURN:
    return program.create<ReturnStmt>(span, build(tree->value));
  case Parser::LET:
    return program.create<ExprStmt>(
        span, buildLet(tree, program.create<SequenceExpr>(
                                 getSpan(tree->inside),
                                 buildBlock(tree->inside), nullptr)));
  default:
    if (tree->value)
      return program.create<AssignStmt>(span, build(tree->first),
                                        build(tree->value));
    return program.create<ExprStmt>(span, build(tree->first));
  }
}

Expr *Builder::build(Parser::PrimaryContext *tree) {
  Span span = getSpan(tree);
  if (tree->inner && tree->target)
    return program.create<CastExpr>(span, build(tree->inner),
                                    build(tree->target));
  if (tree->inner)
    return program.create<ParenExpr>(span, build(tree->inner));
  if (getName(tree->start).text == R"("")")
    reporter.leniency(Warning::EmptyString, span,
                      "the definition has no empty string");
  return buildPrimary(tree, /*hexPrefix=*/"0x");
}

void prev25::parse(StringRef text, Program &program, Reporter &reporter) {
  parseProgram<CommaLexer<grammar::Prev25Lexer>, Parser, Builder,
               CommaRecovery>(text, program, reporter);
}
