//===- RuntimeLibrary.h - What functions without a body bind to -*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_RUNTIMELIBRARY_H
#define PREV_FRONTEND_TYPED_RUNTIMELIBRARY_H

#include "Frontend/Typed/AST.h"

namespace prev::typed {

/// The signature of a function in runtime/Runtime.h. A pointer here is a
/// string.
struct RuntimeFunction {
  llvm::StringLiteral name;
  /// `Void` if the function takes nothing.
  ast::Type::Kind parameter;
  ast::Type::Kind result;
  /// What is passed if a declaration leaves the parameter out.
  std::optional<int64_t> defaultArgument = std::nullopt;
  /// For `new` and `del`: their names in the runtime. Any pointer suits them.
  llvm::StringLiteral heapSymbol = "";
  /// For a function of strings: its name in the runtime where they are bytes.
  llvm::StringLiteral byteSymbol = "";

  std::string getSymbol(const Definition &definition) const;
};

/// Finds a function by its name, or by its name in lower case.
const RuntimeFunction *findRuntimeFunction(llvm::StringRef name,
                                           const Definition &definition);

/// Returns the declaration that a program needs to call `name`.
std::string spellDeclaration(llvm::StringRef name,
                             const RuntimeFunction &function,
                             const Notation &notation);

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_RUNTIMELIBRARY_H
