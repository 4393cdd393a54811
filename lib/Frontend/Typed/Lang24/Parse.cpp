//===- Parse.cpp - From LANG'24 text to the AST ---------------------------===//

#include "Frontend/Typed/Lang24/Lang24.h"
#include "Frontend/Typed/Lang24/Recovery.h"
#include "Frontend/Typed/ParseProgram.h"

#include <Lang24Lexer.h>
#include <Lang24Parser.h>

using namespace prev;
using namespace prev::ast;
using namespace prev::typed;
using Parser = grammar::Lang24Parser;

namespace {

class Builder : public TreeBuilder {
public:
  using TreeBuilder::TreeBuilder;

  Decl *build(Parser::DeclarationContext *tree);
  VarDecl *build(Parser::ParameterContext *tree) {
    auto [name, type] = build(tree->typedName());
    return program.create<VarDecl>(name, type, tree->reference != nullptr);
  }
  Component build(Parser::TypedNameContext *tree) {
    return {getName(tree->name), build(tree->type())};
  }
  Type *build(Parser::TypeContext *tree);
  Stmt *build(Parser::StatementContext *tree);
  Expr *build(Parser::ExpressionContext *tree) {
    return buildChain(this, tree);
  }
  Expr *build(Parser::ConjunctionContext *tree) {
    return buildChain(this, tree);
  }
  Expr *build(Parser::ComparisonContext *tree) {
    return buildChain(this, tree);
  }
  Expr *build(Parser::SumContext *tree) { return buildChain(this, tree); }
  Expr *build(Parser::ProductContext *tree) { return buildChain(this, tree); }
  Expr *build(Parser::UnaryContext *tree) {
    if (!tree->target)
      return buildUnary(this, tree);
    return program.create<CastExpr>(getSpan(tree), build(tree->operand),
                                    build(tree->target));
  }
  Expr *build(Parser::PrimaryContext *tree);

private:
  Block buildBlock(Parser::StatementContext *tree) {
    return tree ? buildAll(this, std::vector{tree}) : Block();
  }
  std::optional<char> readEscape(StringRef &rest, Span backslash,
                                 char quoteMark);
};

} // namespace

Decl *Builder::build(Parser::DeclarationContext *tree) {
  Name name = getName(tree->name);
  Type *type = build(tree->type());
  if (tree->mark->getType() == Parser::ASSIGN)
    return program.create<TypeDecl>(name, type);
  if (tree->mark->getType() == Parser::COLON)
    return program.create<VarDecl>(name, type);

  Expr *body = nullptr;
  if (tree->body)
    body = program.create<CompoundExpr>(getSpan(tree->body),
                                        buildBlock(tree->body), nullptr,
                                        buildAll(this, tree->declarations));
  return program.create<FunDecl>(name, buildAll(this, tree->parameters), type,
                                 body);
}

Type *Builder::build(Parser::TypeContext *tree) {
  Span span = getSpan(tree);
  switch (size_t first = tree->start->getType()) {
  case Parser::LBRACKET:
    return program.create<ArrayType>(span, buildLength(tree->length),
                                     build(tree->inner));
  case Parser::CARET:
    return program.create<PointerType>(span, build(tree->inner));
  case Parser::LPAREN:
  case Parser::LBRACE:
    return program.create<RecordType>(span, buildAll(this, tree->components),
                                      first == Parser::LBRACE);
  default:
    return buildSimpleType(tree->start);
  }
}

Stmt *Builder::build(Parser::StatementContext *tree) {
  Span span = getSpan(tree);
  switch (tree->start->getType()) {
  case Parser::IF:
    return program.create<IfStmt>(span, buildCondition(this, tree->test),
                                  buildBlock(tree->body),
                                  buildBlock(tree->otherwise));
  case Parser::WHILE:
    return program.create<WhileStmt>(span, buildCondition(this, tree->test),
                                     buildBlock(tree->body));
  case Parser::RETURN:
    return program.create<ReturnStmt>(span, build(tree->value));
  case Parser::LBRACE:
    return program.create<SequenceStmt>(span, buildAll(this, tree->statements));
  default:
    if (tree->value)
      return program.create<AssignStmt>(span, build(tree->first),
                                        build(tree->value));
    return program.create<ExprStmt>(span, build(tree->first));
  }
}

std::optional<char> Builder::readEscape(StringRef &rest, Span backslash,
                                        char quoteMark) {
  auto isCapitalHex = [](char c) {
    return llvm::isDigit(c) || (c >= 'A' && c <= 'F');
  };
  if (rest.consume_front("n"))
    return '\n';
  if (StringRef digits = rest.take_front(2);
      digits.size() == 2 && llvm::all_of(digits, isCapitalHex)) {
    rest = rest.drop_front(2);
    return static_cast<char>(llvm::hexFromNibbles(digits[0], digits[1]));
  }
  reporter.error(backslash, "this is no escape; there are \\n, \\\\, \\" +
                                llvm::Twine(quoteMark) +
                                ", and \\ with two digits from 0-9 and A-F");
  return std::nullopt;
}

Expr *Builder::build(Parser::PrimaryContext *tree) {
  Span span = getSpan(tree);
  Name first = getName(tree->start);
  switch (tree->start->getType()) {
  case Parser::CHARACTER:
  case Parser::STRING:
    return buildQuoted(first, [&](StringRef &rest, Span backslash) {
      return readEscape(rest, backslash, first.text.front());
    });
  case Parser::NAME:
    if (tree->call)
      return program.create<CallExpr>(span, first,
                                      buildAll(this, tree->arguments));
    return program.create<NameExpr>(first);
  case Parser::SIZEOF:
    return program.create<SizeOfExpr>(span, build(tree->target));
  case Parser::LPAREN:
    return program.create<ParenExpr>(span, build(tree->inner));
  default:
    return buildLiteral(tree->start);
  }
}

void lang24::parse(StringRef text, Program &program, Reporter &reporter) {
  parseProgram<ForgivingLexer<grammar::Lang24Lexer>, Parser, Builder,
               lang24::Recovery>(text, program, reporter);
}
