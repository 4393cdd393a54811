//===- Diff.h - What a pass has changed -------------------------*- C++ -*-===//

#ifndef PREV_TOOLS_EXPLORE_DIFF_H
#define PREV_TOOLS_EXPLORE_DIFF_H

#include "Tools/Explore/Listing.h"

namespace prev::explore {

/// Returns the changed lines and a few around them. Each starts with '-', '+'
/// or ' ', or is "@" for a gap. A line is not changed by new numbers for its
/// values and blocks alone, unless that is all that has changed.
Listing diff(const Listing &before, const Listing &after);

} // namespace prev::explore

#endif // PREV_TOOLS_EXPLORE_DIFF_H
