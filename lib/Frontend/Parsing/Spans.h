//===- Spans.h - Where tokens and parse trees lie ---------------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_SPANS_H
#define PREV_FRONTEND_PARSING_SPANS_H

#include "Frontend/Reporter.h"

#include <ParserRuleContext.h>
#include <Token.h>

namespace prev {

inline Span getSpan(antlr4::Token *token) {
  return {token->getStartIndex(), token->getStopIndex() + 1};
}

inline Span getSpan(antlr4::ParserRuleContext *tree) {
  size_t begin = getSpan(tree->start).begin;
  return {begin, tree->stop ? std::max(begin, getSpan(tree->stop).end) : begin};
}

} // namespace prev

#endif // PREV_FRONTEND_PARSING_SPANS_H
