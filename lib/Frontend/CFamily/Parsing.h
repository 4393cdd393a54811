//===- Parsing.h - From spliced text to a tree ------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_PARSING_H
#define PREV_FRONTEND_CFAMILY_PARSING_H

#include "Frontend/CFamily/Recovery.h"
#include "Frontend/Parsing/ByteStream.h"
#include "Frontend/Parsing/DepthLimitedParser.h"
#include "Frontend/Parsing/TokenList.h"

namespace prev::cfamily {

/// What the builders of the two grammars share. `Self` has a `build` for each
/// rule.
template <typename Self>
class TreeBuilder {
public:
  TreeBuilder(llvm::StringRef text, Tree &tree, Reporter &reporter)
      : text(text), tree(tree), reporter(reporter) {}

protected:
  using Nodes = llvm::SmallVector<Node *>;

  llvm::StringRef getText(antlr4::Token *token) const {
    return text.slice(getSpan(token).begin, getSpan(token).end);
  }

  /// Null children are left out.
  Node *create(Kind kind, Span span, antlr4::Token *word, Nodes children = {}) {
    llvm::erase(children, nullptr);
    unsigned height = 0;
    for (Node *child : children)
      height = std::max(height, child->height + 1);
    Span wordSpan = word ? getSpan(word) : span;
    if (height > kMaxTreeHeight)
      throw NestingTooDeep{wordSpan, kMaxTreeHeight};
    return new (tree.allocator)
        Node{kind,
             span,
             word ? getText(word) : "",
             wordSpan,
             llvm::ArrayRef(children).copy(tree.allocator),
             height};
  }

  /// Returns null for a part that is absent.
  template <typename Rule>
  Node *buildIfPresent(Rule *rule) {
    return rule ? static_cast<Self *>(this)->build(rule) : nullptr;
  }

  template <typename Rule>
  Nodes buildAll(const std::vector<Rule *> &rules, Nodes nodes = {}) {
    for (Rule *rule : rules)
      nodes.push_back(buildIfPresent(rule));
    return nodes;
  }

  /// Adds to `left` the operators of one level, which group to the left.
  template <typename Rule>
  Node *buildChain(Rule *rule) {
    Node *left = buildIfPresent(rule->first);
    for (auto [token, operand] : llvm::zip_equal(rule->operators, rule->rest))
      left = create(Kind::Binary, {getSpan(rule).begin, getSpan(operand).end},
                    token, {left, buildIfPresent(operand)});
    return left;
  }

  template <typename Rule>
  Node *buildAssignment(Rule *rule) {
    Node *target = buildIfPresent(rule->conditional());
    auto *rest = rule->assigned();
    return !rest ? target
                 : create(Kind::Assign, getSpan(rule), rest->start,
                          {target, buildIfPresent(rest->value)});
  }

  template <typename Rule>
  Node *buildConditional(Rule *rule) {
    Node *test = buildIfPresent(rule->test);
    auto *rest = rule->choice();
    return !rest ? test
                 : create(Kind::Conditional, getSpan(rule), rest->start,
                          {test, buildIfPresent(rest->expression()),
                           buildIfPresent(rest->conditional())});
  }

  template <typename Rule>
  Node *buildUnary(Rule *rule) {
    Span span = getSpan(rule);
    if (rule->operand)
      return create(Kind::Prefix, span, rule->start,
                    {buildIfPresent(rule->operand)});
    Node *result = buildIfPresent(rule->base);
    for (auto *suffix : rule->suffixes)
      result = create(suffix->index ? Kind::Index : Kind::Postfix,
                      {span.begin, getSpan(suffix).end}, suffix->start,
                      {result, buildIfPresent(suffix->index)});
    return result;
  }

  llvm::StringRef text;
  Tree &tree;
  Reporter &reporter;
};

/// Adds to `tree` what `parseOne` finds in `text`, again and again.
template <typename Lexer, typename Parser, typename Builder, typename Rule>
void parseProgram(llvm::StringRef text, const Grammar &grammar,
                  Rule *(Parser::*parseOne)(), Tree &tree, Reporter &reporter) {
  ByteStream bytes(text);
  Lexer lexer(&bytes);
  TokenList tokens(lexer);
  if (tokens.size() == 1 && grammar.allowsEmptyProgram)
    return;
  auto recovery =
      std::make_shared<Recovery>(tokens, grammar, text, tree, reporter);
  DepthLimitedParser<Parser> parser(&tokens, recovery, grammar.nestingRules);

  size_t first = 0;
  try {
    do {
      if (Rule *rule = (parser.*parseOne)(); !rule->exception)
        tree.topLevel.push_back(Builder(text, tree, reporter).build(rule));
      // A parse tree is many times the size of ours.
      parser.getTreeTracker().reset();
      first = tokens.index();
    } while (tokens.LA(1) != antlr4::Token::EOF && !reporter.isFull());
  } catch (const NestingTooDeep &error) {
    error.report(reporter);
  }
  recovery->loseNames(first, tokens.size());
}

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_PARSING_H
