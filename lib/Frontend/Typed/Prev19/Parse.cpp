//===- Parse.cpp - From PREV'19 text to the AST ---------------------------===//

#include "Frontend/Typed/ParseProgram.h"
#include "Frontend/Typed/Prev19/Prev19.h"
#include "Frontend/Typed/Prev19/Recovery.h"

#include <Prev19Lexer.h>
#include <Prev19Parser.h>

using namespace prev;
using namespace prev::ast;
using namespace prev::typed;
using Parser = grammar::Prev19Parser;

namespace {

class Builder : public TreeBuilder {
public:
  using TreeBuilder::TreeBuilder;

  Decl *build(Parser::DeclarationContext *tree);
  Component build(Parser::TypedNameContext *tree) {
    return {getName(tree->name), build(tree->type())};
  }
  Type *build(Parser::TypeContext *tree);
  Block build(Parser::BlockContext *tree) {
    return tree ? buildAll(this, tree->statements) : Block();
  }
  Stmt *build(Parser::StatementContext *tree);
  Expr *build(Parser::ExpressionContext *tree) {
    return buildChain(this, tree);
  }
  Expr *build(Parser::ConjunctionContext *tree) {
    return buildChain(this, tree);
  }
  Expr *build(Parser::ComparisonContext *tree);
  Expr *build(Parser::SumContext *tree) { return buildChain(this, tree); }
  Expr *build(Parser::ProductContext *tree) { return buildChain(this, tree); }
  Expr *build(Parser::UnaryContext *tree) { return buildUnary(this, tree); }
  Expr *build(Parser::PrimaryContext *tree);

private:
  Expr *buildString(Name token);
};

} // namespace

Decl *Builder::build(Parser::DeclarationContext *tree) {
  Name name = getName(tree->name);
  Type *type = build(tree->type());
  if (tree->keyword->getType() == Parser::TYP)
    return program.create<TypeDecl>(name, type);
  if (tree->keyword->getType() == Parser::VAR)
    return program.create<VarDecl>(name, type);

  llvm::SmallVector<VarDecl *> parameters;
  for (const Component &parameter : buildAll(this, tree->parameters))
    parameters.push_back(
        program.create<VarDecl>(parameter.name, parameter.type));
  return program.create<FunDecl>(name, program.copy(parameters), type,
                                 tree->body ? build(tree->body) : nullptr);
}

Type *Builder::build(Parser::TypeContext *tree) {
  Span span = getSpan(tree);
  switch (tree->start->getType()) {
  case Parser::ARR:
    return program.create<ArrayType>(span, buildLength(tree->length),
                                     build(tree->inner));
  case Parser::REC:
    return program.create<RecordType>(span, buildAll(this, tree->components));
  case Parser::PTR:
    return program.create<PointerType>(span, build(tree->inner));
  case Parser::LPAREN:
    return build(tree->inner);
  default:
    return buildSimpleType(tree->start);
  }
}

Stmt *Builder::build(Parser::StatementContext *tree) {
  Span span = getSpan(tree);
  if (tree->start->getType() == Parser::IF)
    return program.create<IfStmt>(span, buildCondition(this, tree->test),
                                  build(tree->body), build(tree->otherwise));
  if (tree->start->getType() == Parser::WHILE)
    return program.create<WhileStmt>(span, buildCondition(this, tree->test),
                                     build(tree->body));
  if (tree->value)
    return program.create<AssignStmt>(span, build(tree->first),
                                      build(tree->value));
  return program.create<ExprStmt>(span, build(tree->first));
}

Expr *Builder::build(Parser::ComparisonContext *tree) {
  if (tree->operators.size() <= 1)
    return buildChain(this, tree);
  reporter.error(getSpan(tree->operators[1]),
                 "comparisons cannot be chained; use parentheses, or join two "
                 "comparisons with '&'");
  program.isPartial = true;
  return program.create<NameExpr>(Name{"", getSpan(tree)});
}

Expr *Builder::buildString(Name token) {
  if (size_t offset = token.text.find("\\n"); offset != StringRef::npos)
    reporter.warning(Warning::StringEscape,
                     {token.span.begin + offset, token.span.begin + offset + 2},
                     "strings have no escapes, so '\\n' is two characters; a "
                     "line feed is '(10:char)'");
  return program.create<StringExpr>(token.span,
                                    token.text.drop_front().drop_back());
}

Expr *Builder::build(Parser::PrimaryContext *tree) {
  Span span = getSpan(tree);
  Name first = getName(tree->start);
  switch (tree->start->getType()) {
  case Parser::CHARACTER:
    return program.create<LiteralExpr>(span, Type::Kind::Char, first.text[1]);
  case Parser::STRING:
    return buildString(first);
  case Parser::NAME:
    if (tree->call)
      return program.create<CallExpr>(span, first,
                                      buildAll(this, tree->arguments));
    return program.create<NameExpr>(first);
  case Parser::NEW:
    return program.create<NewExpr>(span, build(tree->target));
  case Parser::DEL:
    return program.create<DelExpr>(span, build(tree->inner));
  case Parser::LPAREN:
    if (tree->target)
      return program.create<CastExpr>(span, build(tree->inner),
                                      build(tree->target));
    return program.create<ParenExpr>(span, build(tree->inner));
  case Parser::LBRACE:
    return program.create<CompoundExpr>(span, build(tree->body),
                                        build(tree->inner),
                                        buildAll(this, tree->declarations));
  default:
    return buildLiteral(tree->start);
  }
}

void prev19::parse(StringRef text, Program &program, Reporter &reporter) {
  parseProgram<ForgivingLexer<grammar::Prev19Lexer>, Parser, Builder,
               prev19::Recovery>(text, program, reporter);
}
