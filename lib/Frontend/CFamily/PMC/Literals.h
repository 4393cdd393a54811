//===- Literals.h - The values of ±C's literals -----------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_PMC_LITERALS_H
#define PREV_FRONTEND_CFAMILY_PMC_LITERALS_H

#include "Frontend/Reporter.h"

namespace prev::pmc {

// Each takes a token and its place, and reports what is wrong with it.

int64_t readNumber(llvm::StringRef token, Span span, Reporter &reporter);

/// Returns the bytes between the quotes of a string or a character.
std::string unescape(llvm::StringRef token, Span span, Reporter &reporter);

} // namespace prev::pmc

#endif // PREV_FRONTEND_CFAMILY_PMC_LITERALS_H
