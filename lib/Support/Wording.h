//===- Wording.h - Pieces of messages ---------------------------*- C++ -*-===//

#ifndef PREV_SUPPORT_WORDING_H
#define PREV_SUPPORT_WORDING_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/Twine.h"

namespace prev {

inline std::string quote(const llvm::Twine &text) {
  return ("'" + text + "'").str();
}

/// Returns "a, b and c", with `conjunction` in the place of "and".
inline std::string listInWords(llvm::ArrayRef<std::string> items,
                               llvm::StringRef conjunction) {
  if (items.size() < 2)
    return llvm::join(items, "");
  return llvm::join(items.drop_back(), ", ") + " " + conjunction.str() + " " +
         items.back();
}

} // namespace prev

#endif // PREV_SUPPORT_WORDING_H
