//===- CLibrary.h - The names that ±C knows ---------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_PMC_CLIBRARY_H
#define PREV_FRONTEND_PMC_CLIBRARY_H

#include "llvm/ADT/StringRef.h"

#include <optional>

namespace prev::pmc {

/// The defaults are those of a function that nobody knows.
struct CFunction {
  /// The language lists it, with the number of its arguments.
  bool isListed = false;
  size_t argumentCount = 0;
  bool isVariadic = false;
  /// Otherwise its result is extended from 32 bits.
  bool givesWord = false;
};

CFunction describeCFunction(llvm::StringRef name);
std::optional<int64_t> findConstant(llvm::StringRef name);
bool isCVariable(llvm::StringRef name);
bool isBuiltIn(llvm::StringRef name);

/// Returns true for a C function after which a signal handler, a thread or
/// another process may use the program's memory at any moment.
bool startsAsynchrony(llvm::StringRef name);

} // namespace prev::pmc

#endif // PREV_FRONTEND_PMC_CLIBRARY_H
