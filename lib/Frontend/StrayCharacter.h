//===- StrayCharacter.h - Names a character that is not allowed -*- C++ -*-===//

#ifndef PREV_FRONTEND_STRAYCHARACTER_H
#define PREV_FRONTEND_STRAYCHARACTER_H

#include "llvm/ADT/StringRef.h"

namespace prev {

/// Returns the error message for the character that `text` starts with. Any
/// character is allowed in the place that `allowedIn` names.
std::string describeStrayCharacter(llvm::StringRef text,
                                   llvm::StringRef allowedIn = "a comment");

} // namespace prev

#endif // PREV_FRONTEND_STRAYCHARACTER_H
