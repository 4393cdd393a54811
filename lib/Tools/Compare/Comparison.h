//===- Comparison.h - Programs, configurations and results ------*- C++ -*-===//

#ifndef PREV_TOOLS_COMPARE_COMPARISON_H
#define PREV_TOOLS_COMPARE_COMPARISON_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/Error.h"

#include <array>

namespace prev::compare {

struct Configuration {
  std::string name;
  /// Options of `prev build`, or the whole command of another compiler.
  std::vector<std::string> words;
  bool isCommand = false;
  /// What its compiler says to `--version`, if it was asked.
  std::string version = {};
};

/// What a program reads, and what it must then print, if that is recorded.
struct Input {
  std::string bytes;
  std::string outputHash = {};
};

struct Program {
  std::string name;
  std::string path;
  /// A simulation is slow, and a time must be long enough to measure.
  Input simulated, timed;
};

enum Metric {
  Oops,
  Mems,
  Misses,
  MMIXSize,
  NativeSize,
  CompileTime,
  NativeTime
};
inline constexpr size_t kMetricCount = NativeTime + 1;

inline bool isTimed(Metric metric) { return metric >= CompileTime; }

/// What has been measured of one metric: nothing, a count, or several times.
struct Samples : std::vector<double> {
  double getBest() const { return *llvm::min_element(*this); }
  /// How much longer the slowest took, as a fraction of the best.
  double getSpread() const { return *llvm::max_element(*this) / getBest() - 1; }
};

struct Result {
  std::string program;
  /// If this is not empty, there are no samples.
  std::string failure;
  /// For each configuration, and each metric.
  std::vector<std::array<Samples, kMetricCount>> samples;
  /// Each command that was run for it, once.
  std::vector<std::vector<std::string>> commands = {};
};

struct Comparison {
  bool hasFailures() const {
    return llvm::any_of(
        results, [](const Result &result) { return !result.failure.empty(); });
  }

  std::vector<Configuration> configurations;
  std::vector<Result> results;
};

/// Returns the file that a program reads, if there is one of that name.
std::string getInputPath(llvm::StringRef program);

/// Finds the programs that files and folders stand for, and their inputs.
llvm::Expected<std::vector<Program>>
findPrograms(llvm::ArrayRef<std::string> paths,
             const std::optional<std::string> &defaultInput);

void printTables(const Comparison &comparison, llvm::raw_ostream &os);
std::string formatCSV(const Comparison &comparison);
std::string formatJSON(const Comparison &comparison);
std::string drawChart(const Comparison &comparison);

} // namespace prev::compare

#endif // PREV_TOOLS_COMPARE_COMPARISON_H
