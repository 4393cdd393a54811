//===- Recovery.h - The syntax errors of LANG'24 ----------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_LANG24_RECOVERY_H
#define PREV_FRONTEND_TYPED_LANG24_RECOVERY_H

#include "Frontend/Typed/Recovery.h"

namespace prev::lang24 {

class Recovery final : public typed::Recovery {
public:
  using typed::Recovery::Recovery;

private:
  Wanted describeDeclaration(bool isAtStart) const override;
  llvm::StringRef getOwnHint(const Mistake &mistake) const override;
  llvm::StringRef getLoopMark() const override { return ":"; }
  size_t findStatementEnd(size_t first, size_t error) const override;
  bool startsDeclaration(size_t index, size_t column) const override;
};

} // namespace prev::lang24

#endif // PREV_FRONTEND_TYPED_LANG24_RECOVERY_H
