//===- StandInPass.h - A pass in place of upstream's ------------*- C++ -*-===//

#ifndef PREV_UPSTREAM_STANDINPASS_H
#define PREV_UPSTREAM_STANDINPASS_H

#include "mlir/Pass/Pass.h"

namespace prev::upstream {

/// Takes the name and the identity of `*CreateOriginal()`. MLIR ends a process
/// that registers two different passes under one name, and a user's tool may
/// well register upstream's too.
template <typename Derived, std::unique_ptr<mlir::Pass> (*CreateOriginal)()>
class StandInPass : public mlir::OperationPass<> {
public:
  StandInPass() : OperationPass(getOriginal().getTypeID()) {}

  llvm::StringRef getName() const override { return getOriginal().getName(); }
  llvm::StringRef getArgument() const override {
    return getOriginal().getArgument();
  }
  llvm::StringRef getDescription() const override {
    return getOriginal().getDescription();
  }

private:
  /// MLIR copies the options afterwards, and initialises no copy again.
  std::unique_ptr<mlir::Pass> clonePass() const override {
    return std::make_unique<Derived>(static_cast<const Derived &>(*this));
  }

  static const mlir::Pass &getOriginal() {
    static const mlir::Pass *original = CreateOriginal().release();
    return *original;
  }
};

} // namespace prev::upstream

#endif // PREV_UPSTREAM_STANDINPASS_H
