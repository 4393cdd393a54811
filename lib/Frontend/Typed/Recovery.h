//===- Recovery.h - Words syntax errors, and goes on after them -*- C++ -*-===//
//
// A token that is plainly missing is reported and taken as read. Any other
// error unwinds to the nearest condition, statement or declaration, which is
// skipped to its end and left out of the tree.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_TYPED_RECOVERY_H
#define PREV_FRONTEND_TYPED_RECOVERY_H

#include "Frontend/Parsing/RecoveryBase.h"
#include "Frontend/Typed/AST.h"

namespace prev::typed {

/// The numbers that a grammar gives to what all have.
struct GrammarIds {
  size_t declaration, statement, condition, type;
  size_t name, stray;
};

/// Each grammar derives from this, and says where its phrases end.
class Recovery : public RecoveryBase {
public:
  Recovery(antlr4::TokenStream &tokens, llvm::StringRef text,
           const GrammarIds &ids, ast::Program &program, Reporter &reporter)
      : RecoveryBase(tokens, text, reporter), ids(ids), program(program) {}

  antlr4::Token *recoverInline(antlr4::Parser *parser) override;
  void reportError(antlr4::Parser *parser,
                   const antlr4::RecognitionException &error) override;
  void recover(antlr4::Parser *parser, std::exception_ptr error) override;

  /// Counts the text from a token on as lost.
  void giveUp(size_t firstToken);

protected:
  /// What is needed where a declaration has no alternative left.
  virtual Wanted describeDeclaration(bool isAtStart) const = 0;
  /// These return what the user may have meant, or nothing. `rest` is the text
  /// from the quote of a character literal that is wrong.
  virtual llvm::StringRef getOwnHint(const Mistake &mistake) const = 0;
  virtual llvm::StringRef explainCharacter(llvm::StringRef rest) const {
    return {};
  }

  virtual bool endsStatements(llvm::StringRef word) const;
  /// Returns the word between the condition of a `while` and its body.
  virtual llvm::StringRef getLoopMark() const = 0;
  /// Returns the token after a statement that has an error at token `error`.
  virtual size_t findStatementEnd(size_t first, size_t error) const = 0;
  /// A declaration that goes by the layout may be indented up to `column`.
  virtual bool startsDeclaration(size_t index, size_t column) const = 0;

  /// The tokens between which the declarations of an inner scope stand.
  virtual std::pair<llvm::StringRef, llvm::StringRef> getScopeMarks() const {
    return {"{", "}"};
  }

  bool isName(size_t index) const;

private:
  void report(antlr4::Parser &parser, const Wanted &wanted);
  void reportStray(size_t offset);
  llvm::StringRef getHint(antlr4::Parser &parser, const Wanted &wanted) const;
  bool isPlainlyMissing(antlr4::Parser &parser, const Wanted &wanted) const;

  std::optional<size_t> findConditionEnd(size_t first) const;
  size_t findDeclarationEnd(size_t first, size_t error, bool isNested) const;
  void loseNames(size_t first, size_t end, bool isDeclaration);

  GrammarIds ids;
  ast::Program &program;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_RECOVERY_H
