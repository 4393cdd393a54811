//===- CLibrary.h - The names that ±C knows ---------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_PMC_CLIBRARY_H
#define PREV_FRONTEND_CFAMILY_PMC_CLIBRARY_H

#include "Frontend/CFunctions.h"

#include <optional>

namespace prev::pmc {

std::optional<int64_t> findConstant(llvm::StringRef name);
bool isCVariable(llvm::StringRef name);
bool isBuiltIn(llvm::StringRef name);

/// Returns true for a C function after which a signal handler, a thread or
/// another process may use the program's memory at any moment.
bool startsAsynchrony(llvm::StringRef name);

} // namespace prev::pmc

#endif // PREV_FRONTEND_CFAMILY_PMC_CLIBRARY_H
