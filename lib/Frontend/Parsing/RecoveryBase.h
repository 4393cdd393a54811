//===- RecoveryBase.h - What all error recovery shares ----------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_RECOVERYBASE_H
#define PREV_FRONTEND_PARSING_RECOVERYBASE_H

#include "Frontend/Parsing/Mistake.h"
#include "Frontend/Reporter.h"

#include <CommonToken.h>
#include <DefaultErrorStrategy.h>

namespace prev {

class RecoveryBase : public antlr4::DefaultErrorStrategy {
public:
  void sync(antlr4::Parser *) override {}

protected:
  RecoveryBase(antlr4::TokenStream &tokens, llvm::StringRef text,
               Reporter &reporter)
      : tokens(tokens), text(text), reporter(reporter) {}

  /// The text of a token, which is empty for the end of the file.
  llvm::StringRef at(size_t index) const;
  bool startsLine(size_t index) const;

  /// Names a type of token as the grammar writes it.
  static Wanted describeToken(antlr4::Parser &parser, size_t type);
  /// Returns true if an error here may only be an echo of the last one.
  bool isEcho();
  /// Reports that the current token, which a message calls `found`, is wrong.
  void reportMismatch(const Wanted &wanted, const llvm::Twine &found,
                      llvm::StringRef hint);
  /// If `closing` is a bracket, adds a note at the one that it would close.
  void noteOpening(llvm::StringRef closing);

  /// Returns a token that the text lacks, for the parser to take as read.
  antlr4::Token *supply(size_t type);
  /// Lets the parser go on at a token, after it has been unwound.
  void resumeAt(size_t index);

  antlr4::TokenStream &tokens;
  llvm::StringRef text;
  Reporter &reporter;
  bool isUnwinding = false;

private:
  std::vector<std::unique_ptr<antlr4::CommonToken>> supplied;
  size_t quietUntil = 0;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_RECOVERYBASE_H
