//===- Report.cpp - A comparison as tables, CSV and JSON ------------------===//

#include "Tools/Compare/Comparison.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/JSON.h"

#include <cmath>

using namespace llvm;
using namespace prev::compare;

namespace {
struct MetricName {
  Metric metric;
  StringLiteral key, title;
};
} // namespace

constexpr MetricName kMetrics[] = {
    {Oops, "oops", "MMIX oops"},
    {Mems, "mems", "MMIX mems"},
    {MMIXSize, "mmix_code_bytes", "MMIX code, bytes"},
    {NativeSize, "native_code_bytes", "native code, bytes"},
    {CompileTime, "compile_seconds", "compile time, s"},
    {NativeTime, "native_seconds", "native time, s"}};

/// Returns null if it was not measured.
static const Samples *find(const Result &result, size_t column, Metric metric) {
  return result.samples.empty() || result.samples[column][metric].empty()
             ? nullptr
             : &result.samples[column][metric];
}

/// The ratio is to the first configuration.
static std::optional<double> getRatio(const Result &result, size_t column,
                                      Metric metric) {
  const Samples *base = find(result, 0, metric);
  const Samples *own = find(result, column, metric);
  if (!base || !own || base->getBest() == 0 || own->getBest() == 0)
    return std::nullopt;
  return own->getBest() / base->getBest();
}

static std::optional<double> getMeanRatio(const Comparison &comparison,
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

//===----------------------------------------------------------------------===//
// Tables
//===----------------------------------------------------------------------===//

using Row = std::vector<std::string>;

static std::string formatRatio(std::optional<double> ratio) {
  return ratio ? formatv("{0:F3}", *ratio).str() : "-";
}

static void printRows(ArrayRef<Row> rows, raw_ostream &os) {
  std::vector<size_t> widths(rows.front().size());
  for (const Row &row : rows)
    for (auto [width, cell] : zip_equal(widths, row))
      width = std::max(width, cell.size());
  for (const Row &row : rows) {
    os << left_justify(row.front(), widths.front());
    for (auto [width, cell] : drop_begin(zip_equal(widths, row)))
      os << right_justify(cell, width + 2);
    os << '\n';
  }
}

static std::vector<Row> makeTable(const Comparison &comparison,
                                  const MetricName &name) {
  Metric metric = name.metric;
  auto makeRow = [&](StringRef first, auto getValue, auto getSpread,
                     auto ratio) {
    Row row = {first.str()};
    for (size_t column = 0; column < comparison.configurations.size();
         ++column) {
      row.push_back(getValue(column));
      if (isTimed(metric))
        row.push_back(getSpread(column));
      if (column > 0)
        row.push_back(ratio(column));
    }
    return row;
  };
  auto always = [](const char *text) { return [=](size_t) { return text; }; };

  std::vector<Row> rows = {makeRow(
      name.title, [&](size_t at) { return comparison.configurations[at].name; },
      always("spread"), always("ratio"))};
  for (const Result &result : comparison.results) {
    auto show = [&](const char *format, double (Samples::*get)() const) {
      return [&, format, get](size_t column) -> std::string {
        const Samples *samples = find(result, column, metric);
        return samples ? formatv(format, (samples->*get)()).str() : "-";
      };
    };
    if (any_of(result.samples, [&](auto &all) { return !all[metric].empty(); }))
      rows.push_back(makeRow(
          result.program,
          show(isTimed(metric) ? "{0:F3}" : "{0:F0}", &Samples::getBest),
          show("{0:P0}", &Samples::getSpread), [&](size_t at) {
            return formatRatio(getRatio(result, at, metric));
          }));
  }
  rows.push_back(
      makeRow("geometric mean", always(""), always(""), [&](size_t at) {
        return formatRatio(getMeanRatio(comparison, at, metric));
      }));
  return rows;
}

void prev::compare::printTables(const Comparison &comparison, raw_ostream &os) {
  ListSeparator gap("\n");
  for (const MetricName &name : kMetrics)
    if (std::vector<Row> rows = makeTable(comparison, name); rows.size() > 2)
      printRows(rows, os << gap);
  for (const Result &result : comparison.results)
    if (!result.failure.empty())
      os << gap << result.program << " failed " << result.failure;
  if (comparison.hasFailures())
    os << '\n';
}

//===----------------------------------------------------------------------===//
// Files
//===----------------------------------------------------------------------===//

static std::string quoteField(StringRef text) {
  if (text.find_first_of(",\"\r\n") == StringRef::npos)
    return text.str();
  return '"' + join(split(text, '"'), "\"\"") + '"';
}

std::string prev::compare::formatCSV(const Comparison &comparison) {
  std::string text =
      "program,configuration,metric,value,spread,ratio,failure\n";
  for (const Result &result : comparison.results) {
    if (!result.failure.empty())
      text += quoteField(result.program) + ",,,,,," +
              quoteField(result.failure) + "\n";
    for (auto [column, configuration] : enumerate(comparison.configurations)) {
      for (auto [metric, key, title] : kMetrics) {
        const Samples *samples = find(result, column, metric);
        if (!samples)
          continue;
        std::optional<double> ratio = getRatio(result, column, metric);
        text += formatv(isTimed(metric) ? "{0},{1},{2},{3:F6},{4},{5},\n"
                                        : "{0},{1},{2},{3:F0},{4},{5},\n",
                        quoteField(result.program),
                        quoteField(configuration.name), key, samples->getBest(),
                        isTimed(metric)
                            ? formatv("{0:F4}", samples->getSpread()).str()
                            : "",
                        ratio ? formatv("{0:F6}", *ratio).str() : "");
      }
    }
  }
  return text;
}

static std::string toText(StringRef bytes) {
  return json::isUTF8(bytes) ? bytes.str() : json::fixUTF8(bytes);
}

static json::Object describe(const Result &result, size_t column) {
  json::Object metrics;
  for (auto [metric, key, title] : kMetrics) {
    const Samples *samples = find(result, column, metric);
    if (!samples)
      continue;
    json::Object entry{{"value", samples->getBest()},
                       {"ratio", getRatio(result, column, metric)}};
    if (isTimed(metric)) {
      entry["spread"] = samples->getSpread();
      entry["samples"] = json::Array(*samples);
    }
    metrics[key] = std::move(entry);
  }
  return metrics;
}

std::string prev::compare::formatJSON(const Comparison &comparison) {
  json::Array configurations, programs;
  for (auto [column, configuration] : enumerate(comparison.configurations)) {
    json::Object means;
    for (auto [metric, key, title] : kMetrics)
      if (std::optional<double> mean = getMeanRatio(comparison, column, metric))
        means[key] = *mean;
    configurations.push_back(json::Object{
        {"name", toText(configuration.name)},
        {"arguments", json::Array(map_range(configuration.words, toText))},
        {"geometric_mean", std::move(means)}});
  }
  for (const Result &result : comparison.results) {
    json::Object results;
    for (auto [column, configuration] : enumerate(comparison.configurations))
      if (result.failure.empty())
        results[toText(configuration.name)] = describe(result, column);
    programs.push_back(json::Object{{"name", toText(result.program)},
                                    {"failure", result.failure.empty()
                                                    ? json::Value(nullptr)
                                                    : toText(result.failure)},
                                    {"results", std::move(results)}});
  }
  return formatv("{0:2}\n", json::Value(json::Object{
                                {"configurations", std::move(configurations)},
                                {"programs", std::move(programs)}}));
}
