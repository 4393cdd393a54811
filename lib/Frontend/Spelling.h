//===- Spelling.h - What a misspelt name may have meant ---------*- C++ -*-===//

#ifndef PREV_FRONTEND_SPELLING_H
#define PREV_FRONTEND_SPELLING_H

#include "Frontend/Reporter.h"

namespace prev {

/// Keeps the closest of some names, if at most a third of it differs.
struct ClosestName {
  explicit ClosestName(llvm::StringRef written)
      : written(written), bound((written.size() + 1) / 3 + 1) {}

  void consider(Name name) {
    unsigned distance = written.edit_distance_insensitive(
        name.text, /*AllowReplacements=*/true, bound);
    // Two letters that have changed places are one slip.
    if (distance == 2 &&
        std::is_permutation(written.begin(), written.end(), name.text.begin(),
                            name.text.end()))
      distance = 1;
    if (distance < bound) {
      bound = distance;
      best = name;
    }
  }

  /// Returns the end of a message, which may be empty.
  std::string getSuggestion() const {
    return best ? "; did you mean " + quote(best->text) + "?" : "";
  }

  llvm::StringRef written;
  unsigned bound;
  std::optional<Name> best;
};

} // namespace prev

#endif // PREV_FRONTEND_SPELLING_H
