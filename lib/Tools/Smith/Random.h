//===- Random.h - Choices that are the same on every machine ----*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_RANDOM_H
#define PREV_TOOLS_SMITH_RANDOM_H

#include "llvm/ADT/STLExtras.h"
#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringMap.h"

#include <random>

namespace prev::smith {

/// The standard fixes what its engines give, but not its distributions.
class Random {
public:
  explicit Random(uint64_t seed) : engine(seed), pickiness(between(10, 70)) {}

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
      taste->second = chance(pickiness) ? 0 : pick({1, 1, 3});
    return taste->second;
  }

  /// Like `chance`, but some programs hardly ever do it and some nearly always.
  /// A shape that needs several choices to agree is then far more common.
  bool habit(llvm::StringRef topic, int percent) {
    auto [own, isNew] = habits.try_emplace(topic);
    if (isNew)
      own->second = pick({percent / 4, percent, percent, 90});
    return chance(own->second);
  }

  /// Like `pick`, but many programs keep to one or two favourites.
  template <typename T>
  T favour(llvm::StringRef topic, llvm::ArrayRef<T> all) {
    auto [own, isNew] = favourites.try_emplace(topic);
    for (int count = isNew ? pick({0, 1, 2, 3}) : 0; count > 0; --count)
      own->second.push_back(getBits());
    return own->second.empty() || chance(10)
               ? pick(all)
               : all[pick(own->second) % all.size()];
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

  /// Returns a number that is small, or near a limit of some width.
  int64_t pickNumber() {
    auto near = [&](uint64_t bits) -> int64_t {
      bits += between(-1, 1);
      return chance(35) ? -bits : bits;
    };
    return choose<int64_t>(
        {{"", 8, [&] { return between(-3, 9); }},
         {"zeros", 2, [] { return 0; }},
         {"", 3, [&] { return between(-300, 300); }},
         {"edges", 2,
          [&] {
            return near(uint64_t(1) << pick({7, 8, 16, 31, 32, 48, 62}));
          }},
         {"edges", 2, [&] { return near(INT64_MAX); }},
         {"edges", 1, [&] { return near(uint64_t(1) << between(0, 63)); }},
         {"large", 1, [&] { return static_cast<int64_t>(getBits()); }}});
  }

private:
  std::mt19937_64 engine;
  /// The percentage of features that are switched off.
  int pickiness;
  llvm::StringMap<int> tastes;
  llvm::StringMap<int> habits;
  llvm::StringMap<std::vector<uint64_t>> favourites;
};

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_RANDOM_H
