//===- Recovery.h - The syntax errors of PREV'19 ----------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_PREV19_RECOVERY_H
#define PREV_FRONTEND_TYPED_PREV19_RECOVERY_H

#include "Frontend/Typed/Recovery.h"

namespace prev::prev19 {

class Recovery final : public typed::Recovery {
public:
  using typed::Recovery::Recovery;

private:
  Wanted describeDeclaration(bool isAtStart) const override;
  llvm::StringRef getOwnHint(const Mistake &mistake) const override;
  llvm::StringRef explainCharacter(llvm::StringRef rest) const override;
  bool endsStatements(llvm::StringRef word) const override;
  llvm::StringRef getLoopMark() const override { return "do"; }
  size_t findStatementEnd(size_t first, size_t error) const override;
  bool startsDeclaration(size_t index, size_t column) const override;
};

} // namespace prev::prev19

#endif // PREV_FRONTEND_TYPED_PREV19_RECOVERY_H
