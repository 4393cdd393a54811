//===- LiveRange.h - Where a value, or a register, is in use ----*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_LIVERANGE_H
#define PREV_TRANSFORMS_MMIX_LIVERANGE_H

#include "llvm/ADT/STLExtras.h"

#include <map>

namespace prev::mmix {

/// A set of half-open intervals of positions in a function.
class LiveRange {
public:
  /// The interval must not overlap the range.
  void add(unsigned begin, unsigned end) {
    ends.emplace(begin, end);
    length += end - begin;
  }
  void add(const LiveRange &other) {
    for (auto [begin, end] : other.ends)
      add(begin, end);
  }

  bool overlaps(const LiveRange &other) const {
    if (other.ends.size() < ends.size())
      return other.overlaps(*this);
    return llvm::any_of(ends, [&](auto interval) {
      auto after = other.ends.lower_bound(interval.second);
      return after != other.ends.begin() &&
             std::prev(after)->second > interval.first;
    });
  }

  unsigned getBegin() const { return ends.begin()->first; }
  unsigned getLength() const { return length; }

private:
  /// The end of each interval, by its beginning.
  std::map<unsigned, unsigned> ends;
  unsigned length = 0;
};

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_LIVERANGE_H
