//===- Report.cpp - A comparison as tables, CSV and JSON ------------------===//

#include "Tools/Compare/Ratios.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/Threading.h"
#include "llvm/TargetParser/Host.h"

using namespace llvm;
using namespace prev::compare;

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
        const Samples *samples = findSamples(result, column, metric);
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

static std::vector<Row> makeIntervalTable(const Comparison &comparison) {
  std::vector<Row> rows = {{"native time, paired ratio"}};
  for (const Configuration &configuration :
       drop_begin(comparison.configurations))
    append_values(rows.front(), configuration.name, "95% interval",
                  "significant");
  auto addRow = [&](StringRef name, ArrayRef<Result> results) {
    Row row = {name.str()};
    for (size_t column : seq<size_t>(1, comparison.configurations.size())) {
      std::optional<Interval> interval = getInterval(results, column);
      if (!interval)
        return;
      append_values(row, formatRatio(interval->ratio),
                    formatRatio(interval->low) + " to " +
                        formatRatio(interval->high),
                    interval->isSignificant() ? "yes" : "no");
    }
    rows.push_back(row);
  };
  for (const Result &result : comparison.results)
    addRow(result.program, result);
  addRow("geometric mean", comparison.results);
  return rows;
}

void prev::compare::printTables(const Comparison &comparison, raw_ostream &os) {
  ListSeparator gap("\n");
  for (const MetricName &name : kMetrics)
    if (std::vector<Row> rows = makeTable(comparison, name); rows.size() > 2)
      printRows(rows, os << gap);
  if (std::vector<Row> rows = makeIntervalTable(comparison); rows.size() > 1)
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
  // A spreadsheet would take it for a formula.
  if (text.find_first_of("=+-@\t\r") == 0)
    return quoteField("'" + text.str());
  if (text.find_first_of(",\"\r\n") == StringRef::npos)
    return text.str();
  return '"' + join(split(text, '"'), "\"\"") + '"';
}

std::string prev::compare::formatCSV(const Comparison &comparison) {
  std::string text = "program,configuration,metric,value,spread,ratio,failure,"
                     "paired_ratio,low,high\n";
  for (const Result &result : comparison.results) {
    if (!result.failure.empty())
      text += quoteField(result.program) + ",,,,,," +
              quoteField(result.failure) + ",,,\n";
    for (auto [column, configuration] : enumerate(comparison.configurations)) {
      for (auto [metric, key, title] : kMetrics) {
        const Samples *samples = findSamples(result, column, metric);
        if (!samples)
          continue;
        std::optional<double> ratio = getRatio(result, column, metric);
        text += formatv(isTimed(metric) ? "{0},{1},{2},{3:F6},{4},{5},,"
                                        : "{0},{1},{2},{3:F0},{4},{5},,",
                        quoteField(result.program),
                        quoteField(configuration.name), key, samples->getBest(),
                        isTimed(metric)
                            ? formatv("{0:F4}", samples->getSpread()).str()
                            : "",
                        ratio ? formatv("{0:F6}", *ratio).str() : "");
        std::optional<Interval> interval =
            metric == NativeTime ? getInterval(result, column) : std::nullopt;
        text += interval ? formatv("{0:F6},{1:F6},{2:F6}\n", interval->ratio,
                                   interval->low, interval->high)
                               .str()
                         : ",,\n";
      }
    }
  }
  return text;
}

static std::string toText(StringRef bytes) {
  return json::isUTF8(bytes) ? bytes.str() : json::fixUTF8(bytes);
}

static json::Value describe(std::optional<Interval> interval) {
  if (!interval)
    return nullptr;
  return json::Object{{"ratio", interval->ratio},
                      {"low", interval->low},
                      {"high", interval->high},
                      {"significant", interval->isSignificant()}};
}

static json::Array describe(ArrayRef<std::string> words) {
  return json::Array(map_range(words, toText));
}

static json::Object describeMachine() {
  return json::Object{
      {"triple", sys::getProcessTriple()},
      {"cpu", sys::getHostCPUName()},
      {"threads", hardware_concurrency().compute_thread_count()}};
}

static json::Object describe(const Result &result, size_t column) {
  json::Object metrics;
  for (auto [metric, key, title] : kMetrics) {
    const Samples *samples = findSamples(result, column, metric);
    if (!samples)
      continue;
    json::Object entry{{"value", samples->getBest()},
                       {"ratio", getRatio(result, column, metric)}};
    if (isTimed(metric)) {
      entry["spread"] = samples->getSpread();
      entry["samples"] = json::Array(*samples);
    }
    if (metric == NativeTime)
      entry["interval"] = describe(getInterval(result, column));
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
        {"arguments", describe(configuration.words)},
        {"version", toText(configuration.version)},
        {"interval", describe(getInterval(comparison.results, column))},
        {"geometric_mean", std::move(means)}});
  }
  for (const Result &result : comparison.results) {
    json::Object results;
    for (auto [column, configuration] : enumerate(comparison.configurations))
      if (result.failure.empty())
        results[toText(configuration.name)] = describe(result, column);
    programs.push_back(json::Object{
        {"name", toText(result.program)},
        {"failure", result.failure.empty() ? json::Value(nullptr)
                                           : toText(result.failure)},
        {"commands", json::Array(map_range(result.commands,
                                           [](const auto &words) {
                                             return json::Value(
                                                 describe(words));
                                           }))},
        {"results", std::move(results)}});
  }
  return formatv("{0:2}\n", json::Value(json::Object{
                                {"configurations", std::move(configurations)},
                                {"machine", describeMachine()},
                                {"programs", std::move(programs)}}));
}
