//===- DepthLimitedParser.h - Bounds a parser's recursion -------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_DEPTHLIMITEDPARSER_H
#define PREV_FRONTEND_PARSING_DEPTHLIMITEDPARSER_H

#include "Frontend/Limits.h"
#include "Frontend/Parsing/Spans.h"

#include <Parser.h>
#include <atn/ParserATNSimulator.h>

namespace prev {

/// Unwinds the whole parser, as it is no RecognitionException.
struct NestingTooDeep {
  Span span;
  unsigned limit = kMaxNesting;

  void report(Reporter &reporter) const {
    reporter.error(span, "the program is nested more than " +
                             llvm::Twine(limit) + " deep here");
  }
};

/// Refuses nesting that would overflow the stack of some phase. Every cycle of
/// the grammar must pass through one of the `nestingRules`.
template <typename Parser>
class DepthLimitedParser final : public Parser {
public:
  DepthLimitedParser(
      antlr4::TokenStream *tokens,
      const std::shared_ptr<antlr4::ANTLRErrorStrategy> &recovery,
      llvm::ArrayRef<size_t> nestingRules,
      llvm::ArrayRef<size_t> suffixRules = {Parser::RuleSuffix})
      : Parser(tokens), nestingRules(nestingRules), suffixRules(suffixRules) {
    this->setErrorHandler(recovery);
    this->removeErrorListeners();
    this->template getInterpreter<antlr4::atn::ParserATNSimulator>()
        ->setPredictionMode(antlr4::atn::PredictionMode::SLL);
  }

  void enterRule(antlr4::ParserRuleContext *tree, size_t state,
                 size_t rule) override {
    while (!open.empty() && open.back().tree != tree->parent) {
      unsigned deepest = open.pop_back_val().deepest;
      if (!open.empty())
        open.back().deepest = std::max(open.back().deepest, deepest);
    }

    unsigned depth = open.empty() ? 0 : open.back().depth;
    if (llvm::is_contained(nestingRules, rule))
      ++depth;
    // A suffix pushes all that came before it one level down.
    unsigned deepest =
        llvm::is_contained(suffixRules, rule) ? open.back().deepest + 1 : depth;
    if (deepest > kMaxNesting)
      throw NestingTooDeep{getSpan(this->getCurrentToken())};
    open.push_back({tree, depth, deepest});
    Parser::enterRule(tree, state, rule);
  }

private:
  /// ANTLR's own has a `dynamic_cast`, which is a tenth of parsing.
  void addContextToParseTree() override {
    if (antlr4::tree::ParseTree *parent = this->_ctx->parent)
      parent->children.push_back(this->_ctx);
  }

  /// ANTLR has no hook for leaving a rule, so one is closed only when the next
  /// is entered.
  struct OpenRule {
    antlr4::ParserRuleContext *tree;
    unsigned depth;
    unsigned deepest;
  };
  llvm::SmallVector<OpenRule> open;
  llvm::SmallVector<size_t> nestingRules, suffixRules;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_DEPTHLIMITEDPARSER_H
