//===- Recovery.h - Words syntax errors, and goes on ------------*- C++ -*-===//
//
// A ';' that is missing at the end of a line is taken as read. Any other error
// unwinds to the nearest statement, which is skipped and left out of the tree.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_CFAMILY_RECOVERY_H
#define PREV_FRONTEND_CFAMILY_RECOVERY_H

#include "Frontend/CFamily/Syntax.h"

#include <CommonToken.h>
#include <DefaultErrorStrategy.h>

namespace prev::cfamily {

/// The tokens around a syntax error.
struct Mistake {
  llvm::StringRef expected, previous, found;
  /// The first of the statement.
  llvm::StringRef opening;
};

/// What recovery has to know of a grammar.
struct Grammar {
  size_t statementRule, nameToken, strayToken;
  /// The rules that count toward the limit on nesting.
  llvm::SmallVector<size_t> nestingRules;
  /// What a rule stands for, if it chooses and that is not an expression.
  llvm::SmallVector<std::pair<size_t, llvm::StringRef>> descriptions;
  bool allowsEmptyProgram;
  /// Returns what the user may have meant, or nothing.
  llvm::StringRef (*getHint)(const Mistake &);
};

class Recovery final : public antlr4::DefaultErrorStrategy {
public:
  Recovery(antlr4::TokenStream &tokens, const Grammar &grammar,
           llvm::StringRef text, Tree &tree, Reporter &reporter)
      : tokens(tokens), grammar(grammar), text(text), tree(tree),
        reporter(reporter) {}

  void sync(antlr4::Parser *) override {}
  antlr4::Token *recoverInline(antlr4::Parser *parser) override;
  void reportError(antlr4::Parser *parser,
                   const antlr4::RecognitionException &error) override;
  void recover(antlr4::Parser *parser, std::exception_ptr error) override;

  /// Counts the names from one token up to another as lost.
  void loseNames(size_t first, size_t end);

private:
  /// Returns true if it had a hint to give.
  bool report(antlr4::Parser &parser, llvm::StringRef expected);
  void reportStray(size_t offset);
  void noteOpening(llvm::StringRef closing);
  size_t findStatementEnd(size_t first);
  /// The text of a token, which is empty for the end of the file.
  llvm::StringRef at(size_t index);
  bool startsLine(size_t index);

  antlr4::TokenStream &tokens;
  const Grammar &grammar;
  llvm::StringRef text;
  Tree &tree;
  Reporter &reporter;
  std::vector<std::unique_ptr<antlr4::CommonToken>> supplied;
  /// An error before this token may only be an echo of the last one.
  size_t quietUntil = 0;
  bool isUnwinding = false;
};

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_RECOVERY_H
