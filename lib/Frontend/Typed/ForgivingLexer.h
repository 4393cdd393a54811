//===- ForgivingLexer.h - Reads the symbols of other languages --*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_FORGIVINGLEXER_H
#define PREV_FRONTEND_TYPED_FORGIVINGLEXER_H

#include "Frontend/Parsing/ByteStream.h"
#include "Frontend/Parsing/QuickLexer.h"
#include "Frontend/Parsing/Spans.h"
#include "Frontend/Typed/AST.h"

#include <CommonToken.h>

namespace prev::typed {

/// Reports the operators and comments of other languages, and hands on what
/// they plainly mean, so that nothing else goes wrong.
template <typename Lexer>
class ForgivingLexer : public QuickLexer<Lexer> {
public:
  ForgivingLexer(ByteStream *bytes, llvm::StringRef text, ast::Program &program,
                 Reporter &reporter)
      : QuickLexer<Lexer>(bytes, text), source(text), program(program),
        reporter(reporter) {}

  std::unique_ptr<antlr4::Token> nextToken() override {
    while (true) {
      std::unique_ptr<antlr4::Token> token = QuickLexer<Lexer>::nextToken();
      if (token->getType() != Lexer::FOREIGN)
        return token;

      llvm::StringRef word = getWord(*token);
      word = word.take_front(word.front() == '#' ? 1 : 2);
      reportForeign(word);
      if (word.front() == '/' || word.front() == '#')
        continue;
      setType(*token, word.front() == '&'   ? Lexer::AND
                      : word.front() == '|' ? Lexer::OR
                      : word == "!"         ? Lexer::NOT
                                            : Lexer::ASSIGN);
      return token;
    }
  }

protected:
  static void setType(antlr4::Token &token, size_t type) {
    static_cast<antlr4::CommonToken &>(token).setType(type);
  }
  llvm::StringRef getWord(antlr4::Token &token) const {
    Span span = getSpan(&token);
    return source.slice(span.begin, span.end);
  }
  void report(Span span, const llvm::Twine &message) {
    program.noteMalformed(span.begin);
    reporter.error(span, message);
  }
  /// `word` is a part of the source.
  void reportForeign(llvm::StringRef word) {
    size_t begin = word.begin() - source.begin();
    report({begin, begin + word.size()},
           quote(word) + " is not part of the language; " +
               program.definition.explainForeignWord(word));
  }

  llvm::StringRef source;

private:
  ast::Program &program;
  Reporter &reporter;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_FORGIVINGLEXER_H
