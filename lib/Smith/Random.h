//===- Random.h - Choices that are the same on every machine ----*- C++ -*-===//

#ifndef PREV_SMITH_RANDOM_H
#define PREV_SMITH_RANDOM_H

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringMap.h"

#include <random>

namespace prev::smith {

/// The standard fixes what its engines give, but not its distributions.
class Random {
public:
  explicit Random(uint64_t seed) : engine(seed) {}

  uint64_t getBits() { return engine(); }
  int64_t between(int64_t least, int64_t most) {
    return least + static_cast<int64_t>(engine() % (most - least + 1));
  }
  bool chance(int percent) { return between(0, 99) < percent; }

  template <typename Range>
  auto pick(const Range &range) {
    return std::begin(range)[between(0, std::size(range) - 1)];
  }
  template <typename T>
  T pick(std::initializer_list<T> list) {
    return pick<std::initializer_list<T>>(list);
  }

  /// Returns how fond this program is of a feature: 0, 1 or 3. Programs that
  /// leave much out get further with the rest than programs that have it all.
  int getTaste(llvm::StringRef feature) {
    auto [taste, isNew] = tastes.try_emplace(feature);
    if (isNew)
      taste->second = pick({0, 1, 1, 3});
    return taste->second;
  }

  template <typename T>
  struct Choice {
    /// Empty for what every program has.
    llvm::StringRef feature;
    int weight;
    llvm::function_ref<T()> make;
  };

  /// Some choice must have a weight, and no feature.
  template <typename T>
  T choose(std::initializer_list<Choice<T>> choices) {
    llvm::SmallVector<int64_t, 32> totals = {0};
    for (const Choice<T> &choice : choices)
      totals.push_back(totals.back() +
                       choice.weight * (choice.feature.empty()
                                            ? 1
                                            : getTaste(choice.feature)));
    auto *above = llvm::upper_bound(totals, between(0, totals.back() - 1));
    return choices.begin()[above - totals.begin() - 1].make();
  }

private:
  std::mt19937_64 engine;
  llvm::StringMap<int> tastes;
};

} // namespace prev::smith

#endif // PREV_SMITH_RANDOM_H
