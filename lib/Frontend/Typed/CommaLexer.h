//===- CommaLexer.h - Mends the commas between statements -------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_COMMALEXER_H
#define PREV_FRONTEND_TYPED_COMMALEXER_H

#include "Frontend/Typed/ForgivingLexer.h"

namespace prev::typed {

/// Reports a ';', and a ',' that is missing at the end of a line, and hands on
/// what was meant. The parser would take either for the end of a body.
template <typename Lexer>
class CommaLexer final : public ForgivingLexer<Lexer> {
  using Base = ForgivingLexer<Lexer>;
  using TokenPtr = std::unique_ptr<antlr4::Token>;

public:
  using Base::Base;

  TokenPtr nextToken() override {
    TokenPtr token = take();
    while (this->getWord(*token) == ";") {
      // It is a habit, so once is enough.
      if (!std::exchange(hasSeenSemicolon, true))
        this->reportForeign(this->getWord(*token));
      ahead = take();
      if (endsBody(this->getWord(*ahead)))
        token = take();
      else
        Base::setType(*token, Lexer::COMMA);
      if (ahead)
        break;
    }
    if (TokenPtr comma = supplyComma(*token)) {
      ahead = std::move(token);
      token = std::move(comma);
    }
    remember(*token);
    return token;
  }

private:
  TokenPtr take() { return ahead ? std::move(ahead) : Base::nextToken(); }

  static bool endsBody(llvm::StringRef word) {
    return llvm::is_contained(
        {"", ";", ")", "else", "end", "fun", "in", "typ", "var"}, word);
  }

  TokenPtr supplyComma(antlr4::Token &next) {
    llvm::StringRef word = this->getWord(next);
    bool startsStatement = llvm::is_contained({"if", "let", "while"}, word) ||
                           word == "return" || next.getType() == Lexer::NAME;
    if (!valueEnd || isInHead || !startsStatement)
      return nullptr;
    size_t lineEnd =
        this->source.take_front(getSpan(&next).begin).find('\n', *valueEnd);
    if (lineEnd == llvm::StringRef::npos)
      return nullptr;
    this->report({*valueEnd, *valueEnd}, "expected ',' before the next line");
    auto comma = std::make_unique<antlr4::CommonToken>(&next);
    comma->setType(Lexer::COMMA);
    comma->setStartIndex(lineEnd);
    comma->setStopIndex(lineEnd);
    return comma;
  }

  void remember(antlr4::Token &token) {
    llvm::StringRef word = this->getWord(token);
    if (llvm::is_contained({"fun", "if", "typ", "var", "while"}, word))
      isInHead = true;
    else if (llvm::is_contained({"do", "in", "then"}, word) ||
             (word == "=" && previous != "typ"))
      isInHead = false;
    if (token.getType() != Lexer::NAME)
      previous = word;
    bool endsValue =
        llvm::is_contained({")", "]", "end", "false", "true"}, word) ||
        llvm::is_contained<size_t>(
            {Lexer::CHARACTER, Lexer::NAME, Lexer::NUMBER, Lexer::STRING},
            token.getType());
    valueEnd = endsValue && word != "return"
                   ? std::optional(getSpan(&token).end)
                   : std::nullopt;
  }

  TokenPtr ahead;
  /// Where the last token ends, if an expression could end with it.
  std::optional<size_t> valueEnd;
  /// The last token that is not a name.
  llvm::StringRef previous;
  /// In a condition or a definition, what is missing is no comma.
  bool isInHead = false;
  bool hasSeenSemicolon = false;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_COMMALEXER_H
