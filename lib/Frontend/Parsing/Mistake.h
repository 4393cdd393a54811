//===- Mistake.h - A syntax error, as hints see it --------------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_MISTAKE_H
#define PREV_FRONTEND_PARSING_MISTAKE_H

#include "Support/Wording.h"

namespace prev {

/// What the parser needed at a syntax error.
struct Wanted {
  enum Kind {
    Token,
    /// A certain token, or else something that is none of the kinds below.
    TokenOrOther,
    Name,
    Number,
    Type,
    Expression,
    Parameter,
    Statement,
    Declaration
  };

  static Wanted exactly(llvm::StringRef token) {
    return {Token, quote(token), token.str()};
  }

  bool is(Kind other) const { return kind == other; }
  bool is(llvm::StringRef other) const { return is(Token) && token == other; }

  Kind kind;
  /// For the message alone: nothing may be decided by them.
  std::string words;
  /// A token that would have done.
  std::string token = "";
};

/// What a grammar chooses its hint by.
struct Mistake {
  Wanted wanted;
  llvm::StringRef previous, found;
  /// The first token of the statement or rule around the error.
  llvm::StringRef opening;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_MISTAKE_H
