//===- StrayCharacter.h - Names a character that is not allowed -*- C++ -*-===//

#ifndef PREV_FRONTEND_STRAYCHARACTER_H
#define PREV_FRONTEND_STRAYCHARACTER_H

#include "llvm/ADT/StringRef.h"

namespace prev {

/// Returns the error message for the character that `text` starts with.
std::string describeStrayCharacter(llvm::StringRef text);

} // namespace prev

#endif // PREV_FRONTEND_STRAYCHARACTER_H
