//===- TreeBuilder.h - From parse trees to the AST --------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_TREEBUILDER_H
#define PREV_FRONTEND_TYPED_TREEBUILDER_H

#include "Frontend/Parsing/Spans.h"
#include "Frontend/Typed/AST.h"

#include "llvm/ADT/StringExtras.h"

namespace prev::typed {

/// What the builders of the grammars share. Each has one `build` for each
/// rule; as the grammars are LL(1), a rule's first token tells its alternative.
class TreeBuilder {
public:
  TreeBuilder(llvm::StringRef text, ast::Program &program, Reporter &reporter)
      : text(text), program(program), reporter(reporter) {}

  /// Builds an index, a component or a `^` after `operand`.
  template <typename Self, typename Tree>
  ast::Expr *buildSuffix(Self *self, Span span, ast::Expr *operand,
                         Tree *tree) {
    if (tree->index)
      return program.create<ast::IndexExpr>(span, operand,
                                            self->build(tree->index));
    if (tree->start != tree->stop)
      return program.create<ast::SelectExpr>(span, operand,
                                             getName(tree->stop));
    return program.create<ast::UnaryExpr>(span, ast::UnaryExpr::Op::Deref,
                                          getName(tree->start), operand);
  }

protected:
  Name getName(antlr4::Token *token) const {
    Span span = getSpan(token);
    return {text.slice(span.begin, span.end), span};
  }

  /// Leaves out the trees that a syntax error has spoilt.
  template <typename Self, typename Tree>
  auto buildAll(Self *self, const std::vector<Tree *> &trees)
      -> llvm::ArrayRef<decltype(self->build(trees[0]))> {
    llvm::SmallVector<decltype(self->build(trees[0]))> nodes;
    for (Tree *tree : trees)
      if (!tree->exception)
        nodes.push_back(self->build(tree));
    return program.copy(nodes);
  }

  /// Builds a level of binary operators, which associate to the left.
  template <typename Self, typename Tree>
  ast::Expr *buildChain(Self *self, Tree *tree) {
    ast::Expr *result = self->build(tree->operands.front());
    for (auto [token, operand] :
         llvm::zip_equal(tree->operators, llvm::drop_begin(tree->operands)))
      result = buildBinary(token, result, self->build(operand));
    return result;
  }

  /// Builds a prefix operator or a primary with its suffixes.
  template <typename Self, typename Tree>
  ast::Expr *buildUnary(Self *self, Tree *tree) {
    Span span = getSpan(tree);
    if (Tree *operand = tree->operand) {
      llvm::StringRef first = getName(operand->start).text;
      if (getName(tree->start).text == "-" && llvm::isDigit(first.front()) &&
          operand->suffixes.empty())
        return buildNumber(span, first, /*isNegative=*/true);
      return buildPrefix(span, tree->start, self->build(operand));
    }

    ast::Expr *result = self->build(tree->base);
    for (auto *suffix : tree->suffixes) {
      span.end = getSpan(suffix).end;
      result = self->buildSuffix(self, span, result, suffix);
    }
    return result;
  }

  template <typename Self, typename Tree>
  ast::Expr *buildCondition(Self *self, Tree *tree) {
    if (tree->exception)
      return program.create<ast::NameExpr>(Name{"", getSpan(tree)});
    return self->build(tree->inner);
  }

  /// Builds an atomic or a named type.
  ast::Type *buildSimpleType(antlr4::Token *token);
  int64_t buildLength(antlr4::ParserRuleContext *tree);
  /// Builds a number, or the literal that a keyword stands for.
  ast::Expr *buildLiteral(antlr4::Token *token);

  /// Takes the text after a backslash, and consumes one escape of the
  /// language's own. If there is none, it reports the `backslash` and returns
  /// nothing.
  using EscapeReader = llvm::function_ref<std::optional<char>(
      llvm::StringRef &rest, Span backslash)>;
  /// Builds a character or a string.
  ast::Expr *buildQuoted(Name literal, EscapeReader readEscape);
  /// The same, where the only such escape is `hexPrefix` and two digits.
  ast::Expr *buildQuoted(Name literal, llvm::StringRef hexPrefix);

  llvm::StringRef text;
  ast::Program &program;
  Reporter &reporter;

private:
  ast::Expr *buildBinary(antlr4::Token *token, ast::Expr *lhs, ast::Expr *rhs);
  ast::Expr *buildPrefix(Span span, antlr4::Token *token, ast::Expr *operand);
  void checkLeadingZero(Span span, llvm::StringRef digits);
  ast::Expr *buildNumber(Span span, llvm::StringRef digits, bool isNegative);
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_TREEBUILDER_H
