//===- Recovery.h - Words syntax errors, and goes on after them -*- C++ -*-===//
//
// A token that is plainly missing is reported and taken as read. Any other
// error unwinds to the nearest condition, statement or declaration, which is
// skipped to its end and left out of the tree.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_PARSING_RECOVERY_H
#define PREV_FRONTEND_PARSING_RECOVERY_H

#include "Frontend/Parsing/TreeBuilder.h"

#include <CommonToken.h>
#include <DefaultErrorStrategy.h>
#include <Parser.h>

namespace prev {

/// The numbers that a grammar gives to what both have.
struct GrammarIds {
  size_t declaration, statement, condition, type;
  size_t name, stray;
};

class Recovery final : public antlr4::DefaultErrorStrategy {
public:
  Recovery(llvm::StringRef text, const GrammarIds &ids, ast::Program &program,
           Reporter &reporter)
      : text(text), ids(ids), program(program), reporter(reporter) {}

  void sync(antlr4::Parser *) override {}
  antlr4::Token *recoverInline(antlr4::Parser *parser) override;
  void reportError(antlr4::Parser *parser,
                   const antlr4::RecognitionException &error) override;
  void recover(antlr4::Parser *parser, std::exception_ptr error) override;

  /// Counts the text from a token on as lost.
  void giveUp(size_t firstToken);

  antlr4::TokenStream *tokens = nullptr;

private:
  void report(antlr4::Parser &parser, const std::string &expected);
  void reportStray(size_t offset);
  std::string getHint(antlr4::Parser &parser, llvm::StringRef expected);
  void noteOpening(antlr4::Parser &parser, llvm::StringRef expected);
  bool isPlainlyMissing(antlr4::Parser &parser, llvm::StringRef expected);

  std::optional<size_t> findConditionEnd(size_t first);
  size_t findStatementEnd(size_t first, size_t error);
  size_t findDeclarationEnd(size_t first, size_t error, bool isNested);
  bool startsDeclaration(size_t index, size_t column);
  void loseNames(size_t first, size_t end, bool isDeclaration);

  /// The text of a token, which is empty for the end of the file.
  llvm::StringRef at(size_t index);
  bool startsLine(size_t index);
  bool isPrev19() const { return reporter.getLanguage() == Language::Prev19; }

  llvm::StringRef text;
  GrammarIds ids;
  ast::Program &program;
  Reporter &reporter;
  std::vector<std::unique_ptr<antlr4::CommonToken>> supplied;
  /// An error before this token may only be an echo of the last one.
  size_t quietUntil = 0;
  bool isUnwinding = false;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_RECOVERY_H
