//===- Ratios.cpp - What the samples say ----------------------------------===//

#include "Tools/Compare/Ratios.h"

#include <cmath>
#include <numeric>

using namespace llvm;
using namespace prev;
using namespace prev::compare;

const Samples *compare::findSamples(const Result &result, size_t column,
                                    Metric metric) {
  return result.samples.empty() || result.samples[column][metric].empty()
             ? nullptr
             : &result.samples[column][metric];
}

std::optional<double> compare::getRatio(const Result &result, size_t column,
                                        Metric metric) {
  const Samples *base = findSamples(result, 0, metric);
  const Samples *own = findSamples(result, column, metric);
  if (!base || !own || base->getBest() == 0 || own->getBest() == 0)
    return std::nullopt;
  return own->getBest() / base->getBest();
}

std::optional<double> compare::getMeanRatio(const Comparison &comparison,
                                            size_t column, Metric metric) {
  double sum = 0, count = 0;
  for (const Result &result : comparison.results) {
    if (std::optional<double> ratio = getRatio(result, column, metric)) {
      sum += std::log(*ratio);
      ++count;
    }
  }
  return count > 0 ? std::optional(std::exp(sum / count)) : std::nullopt;
}

/// The 97.5% quantile of Student's distribution.
static double getStudentFactor(size_t freedom) {
  constexpr double kFirst[] = {12.706, 4.303, 3.182, 2.776, 2.571,
                               2.447,  2.365, 2.306, 2.262, 2.228};
  if (freedom <= std::size(kFirst))
    return kFirst[freedom - 1];
  // The start of its series is now within 0.003.
  double inverse = 1.0 / static_cast<double>(freedom);
  return 1.960 + (2.372 + 2.823 * inverse) * inverse;
}

/// The runs of a round are neighbours in time, so each round is one
/// observation.
std::optional<Interval> compare::getInterval(ArrayRef<Result> results,
                                             size_t column) {
  SmallVector<double> rounds;
  double programs = 0;
  for (const Result &result : results) {
    const Samples *base = findSamples(result, 0, NativeTime);
    const Samples *own = findSamples(result, column, NativeTime);
    if (!base || !own)
      continue;
    ++programs;
    rounds.resize(own->size());
    for (auto [sum, ownTime, baseTime] : zip_equal(rounds, *own, *base))
      sum += std::log(ownTime / baseTime);
  }
  if (column == 0 || rounds.size() < 2)
    return std::nullopt;

  auto count = static_cast<double>(rounds.size());
  double mean = std::accumulate(rounds.begin(), rounds.end(), 0.0) / count;
  double squares = 0;
  for (double sum : rounds)
    squares += (sum - mean) * (sum - mean);
  double margin = getStudentFactor(rounds.size() - 1) *
                  std::sqrt(squares / (count - 1) / count);
  return Interval{std::exp(mean / programs),
                  std::exp((mean - margin) / programs),
                  std::exp((mean + margin) / programs)};
}
