//===- TokenList.h - All the tokens of a file -------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_TOKENLIST_H
#define PREV_FRONTEND_PARSING_TOKENLIST_H

#include <Token.h>
#include <TokenStream.h>

#include <deque>

namespace prev {

/// Reads all of a lexer's tokens at once, since error recovery looks far in
/// both directions. They take a third of the room of ANTLR's own, which would
/// be most of the memory that reading a program takes. There are no channels.
class TokenList final : public antlr4::TokenStream {
public:
  explicit TokenList(antlr4::TokenSource &lexer);

  antlr4::Token *get(size_t index) const override { return &tokens[index]; }
  antlr4::Token *LT(ssize_t distance) override;
  size_t LA(ssize_t distance) override;
  void consume() override { seek(position + 1); }
  size_t index() override { return position; }
  void seek(size_t index) override;
  size_t size() override { return tokens.size(); }

  ssize_t mark() override { return 0; }
  void release(ssize_t) override {}
  antlr4::TokenSource *getTokenSource() const override { return &lexer; }
  std::string getSourceName() const override { return UNKNOWN_SOURCE_NAME; }

  // Our messages quote the source itself, and ANTLR's are never shown.
  std::string getText(const antlr4::misc::Interval &) override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(antlr4::RuleContext *) override { return {}; }
  std::string getText(antlr4::Token *, antlr4::Token *) override { return {}; }

private:
  class SmallToken final : public antlr4::Token {
  public:
    SmallToken(const Token &token, size_t index);

    size_t getType() const override { return type; }
    size_t getTokenIndex() const override { return index; }
    size_t getStartIndex() const override { return begin; }
    size_t getStopIndex() const override { return end - 1; }
    size_t getLine() const override { return line; }
    size_t getCharPositionInLine() const override { return column; }
    size_t getChannel() const override { return DEFAULT_CHANNEL; }
    antlr4::TokenSource *getTokenSource() const override { return nullptr; }
    antlr4::CharStream *getInputStream() const override { return nullptr; }
    std::string getText() const override { return {}; }
    std::string toString() const override { return {}; }

  private:
    size_t begin, end;
    /// The end of the file is -1.
    int32_t type;
    uint32_t index, line, column;
  };

  antlr4::TokenSource &lexer;
  mutable std::deque<SmallToken> tokens;
  size_t position = 0;
  SmallToken *current = nullptr;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_TOKENLIST_H
