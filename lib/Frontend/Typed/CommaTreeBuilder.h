//===- CommaTreeBuilder.h - What PREV'25 and '26 build alike ----*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_COMMATREEBUILDER_H
#define PREV_FRONTEND_TYPED_COMMATREEBUILDER_H

#include "Frontend/Typed/TreeBuilder.h"

namespace prev::typed {

/// Builds the rules that both grammars have. `Self` builds the others.
template <typename Self, typename Parser>
class CommaTreeBuilder : public TreeBuilder {
public:
  using TreeBuilder::TreeBuilder;

  ast::Decl *build(typename Parser::DeclarationContext *tree) {
    Name name = getName(tree->name);
    ast::Type *type = self()->build(tree->type());
    if (tree->start->getType() == Parser::TYP)
      return program.create<ast::TypeDecl>(name, type);
    if (tree->start->getType() == Parser::VAR)
      return program.create<ast::VarDecl>(name, type);

    llvm::SmallVector<ast::VarDecl *> parameters;
    for (auto [parameter, itsType] : buildAll(self(), tree->parameters))
      parameters.push_back(program.create<ast::VarDecl>(parameter, itsType));
    return program.create<ast::FunDecl>(
        name, program.copy(parameters), type,
        tree->body() ? self()->buildFunctionBody(tree->body()) : nullptr);
  }
  ast::Component build(typename Parser::TypedNameContext *tree) {
    return {getName(tree->name), self()->build(tree->type())};
  }

  ast::Expr *build(typename Parser::DisjunctionContext *tree) {
    return buildChain(self(), tree);
  }
  ast::Expr *build(typename Parser::ConjunctionContext *tree) {
    return buildChain(self(), tree);
  }
  ast::Expr *build(typename Parser::ComparisonContext *tree) {
    if (tree->operators.size() > 1)
      return rejectChain(tree, "comparisons do not chain; join them with a "
                               "logical operator, or put one in parentheses");
    return buildChain(self(), tree);
  }
  ast::Expr *build(typename Parser::SumContext *tree) {
    return buildChain(self(), tree);
  }
  ast::Expr *build(typename Parser::ProductContext *tree) {
    return buildChain(self(), tree);
  }
  ast::Expr *build(typename Parser::UnaryContext *tree) {
    return buildUnary(self(), tree);
  }

  ast::Expr *buildSuffix(Self *builder, Span span, ast::Expr *operand,
                         typename Parser::SuffixContext *tree) {
    if (tree->start->getType() == Parser::LPAREN)
      return program.create<ast::CallExpr>(span, operand,
                                           buildAll(builder, tree->arguments));
    return TreeBuilder::buildSuffix(builder, span, operand, tree);
  }

protected:
  /// Builds any type that a grammar has no spelling of its own for.
  ast::Type *buildType(typename Parser::TypeContext *tree) {
    Span span = getSpan(tree);
    if (!tree->components.empty())
      return program.create<ast::RecordType>(
          span, buildAll(self(), tree->components),
          tree->start->getType() == Parser::LBRACE);
    if (tree->result)
      return program.create<ast::FunctionType>(
          span, buildAll(self(), tree->parameters),
          self()->build(tree->result));
    if (tree->length)
      return program.create<ast::ArrayType>(span, buildLength(tree->length),
                                            self()->build(tree->inner));
    if (tree->inner)
      return program.create<ast::PointerType>(span, self()->build(tree->inner));
    return buildSimpleType(tree->start);
  }

  /// Builds a literal, a name or `sizeof`.
  ast::Expr *buildPrimary(typename Parser::PrimaryContext *tree,
                          llvm::StringRef hexPrefix) {
    switch (tree->start->getType()) {
    case Parser::CHARACTER:
    case Parser::STRING:
      return buildQuoted(getName(tree->start), hexPrefix);
    case Parser::NAME:
      return program.create<ast::NameExpr>(getName(tree->start));
    case Parser::SIZEOF:
      return program.create<ast::SizeOfExpr>(getSpan(tree),
                                             self()->build(tree->target));
    default:
      return buildLiteral(tree->start);
    }
  }

  ast::Block buildBlock(typename Parser::BodyContext *tree) {
    return tree ? buildAll(self(), tree->statements) : ast::Block();
  }

  /// Builds an `if` or a `while`.
  template <typename Tree>
  ast::Stmt *buildControl(Tree *tree) {
    ast::Expr *condition = buildCondition(self(), tree->test);
    if (tree->start->getType() == Parser::WHILE)
      return program.create<ast::WhileStmt>(getSpan(tree), condition,
                                            buildBlock(tree->inside));
    return program.create<ast::IfStmt>(getSpan(tree), condition,
                                       buildBlock(tree->inside),
                                       buildBlock(tree->otherwise));
  }

  template <typename Tree>
  ast::Expr *buildLet(Tree *tree, ast::Expr *body) {
    return program.create<ast::CompoundExpr>(
        getSpan(tree), ast::Block(), body,
        buildAll(self(), tree->declarations));
  }

  /// Returns what stands for an expression with a syntax error.
  ast::Expr *buildLost(antlr4::ParserRuleContext *tree) {
    program.isPartial = true;
    return program.create<ast::NameExpr>(Name{"", getSpan(tree)});
  }

  template <typename Tree>
  ast::Expr *rejectChain(Tree *tree, llvm::StringRef message) {
    reporter.error(getSpan(tree->operators[1]), message);
    return buildLost(tree);
  }

private:
  Self *self() { return static_cast<Self *>(this); }
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_COMMATREEBUILDER_H
