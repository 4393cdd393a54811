//===- Recovery.h - Words syntax errors, and goes on ------------*- C++ -*-===//
//
// A ';' that is missing at the end of a line is taken as read. Any other error
// unwinds to the nearest statement, which is skipped and left out of the tree.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_CFAMILY_RECOVERY_H
#define PREV_FRONTEND_CFAMILY_RECOVERY_H

#include "Frontend/CFamily/Syntax.h"
#include "Frontend/Parsing/RecoveryBase.h"

namespace prev::cfamily {

/// What recovery has to know of a grammar.
struct Grammar {
  size_t statementRule, nameToken, strayToken;
  /// The rules that count toward the limit on nesting.
  llvm::SmallVector<size_t> nestingRules;
  /// What a rule stands for, if it chooses and that is not an expression.
  llvm::SmallVector<std::pair<size_t, Wanted>, 0> descriptions;
  bool allowsEmptyProgram;
  /// Where a character that is not ASCII may stand.
  llvm::StringRef anyCharacterIn;
  /// Returns what the user may have meant, or nothing.
  llvm::StringRef (*getHint)(const Mistake &);
};

class Recovery final : public RecoveryBase {
public:
  Recovery(antlr4::TokenStream &tokens, const Grammar &grammar,
           llvm::StringRef text, Tree &tree, Reporter &reporter)
      : RecoveryBase(tokens, text, reporter), grammar(grammar), tree(tree) {}

  antlr4::Token *recoverInline(antlr4::Parser *parser) override;
  void reportError(antlr4::Parser *parser,
                   const antlr4::RecognitionException &error) override;
  void recover(antlr4::Parser *parser, std::exception_ptr error) override;

  /// Counts the names from one token up to another as lost.
  void loseNames(size_t first, size_t end);

private:
  /// Returns true if it had a hint to give.
  bool report(antlr4::Parser &parser, const Wanted &wanted);
  void reportStray(size_t offset);
  Wanted describeMissing(antlr4::Parser &parser, size_t type) const;
  size_t findStatementEnd(size_t first);

  const Grammar &grammar;
  Tree &tree;
};

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_RECOVERY_H
