//===- PassTraits.h - What a pass may say of itself -------------*- C++ -*-===//

#ifndef PREV_TRANSFORMS_PASSTRAITS_H
#define PREV_TRANSFORMS_PASSTRAITS_H

#include "llvm/ADT/StringSet.h"

namespace prev {
namespace detail {
inline llvm::StringSet<> stoppingPasses;
} // namespace detail

/// A pass derives from this if it is its job to stop, with a run-time error,
/// some programs that would have gone on. `--check-semantics` allows it that.
template <typename PassT>
struct MayStopPrograms {
  MayStopPrograms() {
    [[maybe_unused]] static auto once =
        detail::stoppingPasses.insert(PassT::getArgumentName());
  }
};

/// Knows of every pass that has been put in a pipeline.
inline bool mayStopPrograms(llvm::StringRef passName) {
  return detail::stoppingPasses.contains(passName);
}

} // namespace prev

#endif // PREV_TRANSFORMS_PASSTRAITS_H
