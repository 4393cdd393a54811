//===- TokenList.cpp - All the tokens of a file ---------------------------===//

#include "Frontend/Parsing/TokenList.h"

#include <Token.h>
#include <TokenSource.h>

using namespace prev;

TokenList::SmallToken::SmallToken(const Token &token, size_t index)
    : begin(token.getStartIndex()), end(token.getStopIndex() + 1),
      type(static_cast<int32_t>(token.getType())), index(index),
      line(token.getLine()), column(token.getCharPositionInLine()) {}

TokenList::TokenList(antlr4::TokenSource &lexer) : lexer(lexer) {
  do
    tokens.emplace_back(*lexer.nextToken(), tokens.size());
  while (tokens.back().getType() != EOF);
  current = &tokens.front();
}

antlr4::Token *TokenList::LT(ssize_t distance) {
  if (distance == 1)
    return current;
  if (distance > 0)
    return get(std::min(position + distance, tokens.size()) - 1);
  return distance < 0 && size_t(-distance) <= position
             ? get(position + distance)
             : nullptr;
}

size_t TokenList::LA(ssize_t distance) {
  antlr4::Token *token = LT(distance);
  return token ? token->getType() : antlr4::Token::INVALID_TYPE;
}

void TokenList::seek(size_t index) {
  position = std::min(index, tokens.size() - 1);
  current = &tokens[position];
}
