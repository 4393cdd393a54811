//===- CommaRecovery.h - The syntax errors of PREV'25 and '26 ---*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_COMMARECOVERY_H
#define PREV_FRONTEND_TYPED_COMMARECOVERY_H

#include "Frontend/Typed/Recovery.h"

namespace prev::typed {

/// For the grammars in which commas separate statements, and `end` closes them.
class CommaRecovery final : public Recovery {
public:
  using Recovery::Recovery;

private:
  Wanted describeDeclaration(bool isAtStart) const override;
  llvm::StringRef getOwnHint(const Mistake &mistake) const override;
  bool endsStatements(llvm::StringRef word) const override;
  llvm::StringRef getLoopMark() const override { return "do"; }
  std::pair<llvm::StringRef, llvm::StringRef> getScopeMarks() const override {
    return {"let", "in"};
  }
  size_t findStatementEnd(size_t first, size_t error) const override;
  bool startsDeclaration(size_t index, size_t column) const override;

  bool followsCast(size_t index) const;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_COMMARECOVERY_H
