//===- Ratios.h - What the samples say --------------------------*- C++ -*-===//

#ifndef PREV_TOOLS_COMPARE_RATIOS_H
#define PREV_TOOLS_COMPARE_RATIOS_H

#include "Tools/Compare/Comparison.h"

namespace prev::compare {

struct MetricName {
  Metric metric;
  llvm::StringLiteral key, title;
};

inline constexpr MetricName kMetrics[] = {
    {Oops, "oops", "MMIX oops"},
    {Mems, "mems", "MMIX mems"},
    {Misses, "cache_misses", "MMIX cache misses"},
    {MMIXSize, "mmix_code_bytes", "MMIX code, bytes"},
    {NativeSize, "native_code_bytes", "native code, bytes"},
    {CompileTime, "compile_seconds", "compile time, s"},
    {NativeTime, "native_seconds", "native time, s"}};

/// Returns null if it was not measured.
const Samples *findSamples(const Result &result, size_t column, Metric metric);

/// The ratio is to the first configuration, and of the best samples.
std::optional<double> getRatio(const Result &result, size_t column,
                               Metric metric);
std::optional<double> getMeanRatio(const Comparison &comparison, size_t column,
                                   Metric metric);

/// A ratio of native times, with the bounds that hold it 95 times in 100.
struct Interval {
  bool isSignificant() const { return low > 1 || high < 1; }

  double ratio, low, high;
};

/// Estimates the geometric mean of some programs' ratios, from all their
/// rounds. Returns nothing for the first configuration, or after a single
/// round.
std::optional<Interval> getInterval(llvm::ArrayRef<Result> results,
                                    size_t column);

} // namespace prev::compare

#endif // PREV_TOOLS_COMPARE_RATIOS_H
