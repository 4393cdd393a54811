//===- PrivateSymbols.h - Symbols whose every use is known ------*- C++ -*-===//

#ifndef PREV_ANALYSIS_PRIVATESYMBOLS_H
#define PREV_ANALYSIS_PRIVATESYMBOLS_H

#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/SymbolTable.h"

namespace prev {

/// Finds the uses of a module's symbols, for passes that change a symbol's type
/// and so must reach them all.
class PrivateSymbols {
public:
  explicit PrivateSymbols(mlir::ModuleOp module);

  /// Returns the users of `symbol`, if it is private and they are all `UserOp`.
  template <typename UserOp>
  std::optional<llvm::SmallVector<UserOp>>
  getUsers(mlir::SymbolOpInterface symbol) const {
    if (!isComplete || !symbol.isPrivate())
      return std::nullopt;
    llvm::SmallVector<UserOp> found;
    for (mlir::Operation *user : users.lookup(symbol.getNameAttr())) {
      if (!llvm::isa<UserOp>(user))
        return std::nullopt;
      found.push_back(llvm::cast<UserOp>(user));
    }
    return found;
  }

private:
  llvm::DenseMap<mlir::StringAttr, llvm::SmallVector<mlir::Operation *>> users;
  /// False if an unregistered op may hide uses.
  bool isComplete = false;
};

} // namespace prev

#endif // PREV_ANALYSIS_PRIVATESYMBOLS_H
