//===- Chart.cpp - A comparison as bars, in SVG ---------------------------===//

#include "Tools/Compare/Ratios.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/JSON.h"

using namespace llvm;
using namespace prev;
using namespace prev::compare;

constexpr int kWidth = 720, kZero = 190, kLongestBar = 460, kLine = 18;
/// Okabe and Ito's, which readers who are colour-blind can tell apart.
constexpr const char *kColours[] = {"#0072b2", "#e69f00", "#009e73",
                                    "#cc79a7", "#56b4e9", "#d55e00"};

namespace {

struct Bar {
  /// Only the first bar of a program has one.
  StringRef label;
  size_t column;
  double ratio;
  std::optional<Interval> interval;
};

class Chart {
public:
  void addLegend(ArrayRef<Configuration> configurations);
  void addPanel(StringRef title, ArrayRef<Bar> bars);
  std::string finish() const;

private:
  void addText(int x, StringRef words, StringRef attributes = "");
  void addBox(int x, int width, size_t column);

  std::string shapes;
  int top = kLine;
};

} // namespace

void Chart::addText(int x, StringRef words, StringRef attributes) {
  std::string text = json::isUTF8(words) ? words.str() : json::fixUTF8(words);
  erase_if(text, [](unsigned char c) { return c < ' '; });
  raw_string_ostream os(shapes);
  os << formatv(R"(<text x="{0}" y="{1}" {2}>)", x, top + 12, attributes);
  printHTMLEscaped(text, os);
  os << "</text>\n";
}

void Chart::addBox(int x, int width, size_t column) {
  shapes +=
      formatv(R"(<rect x="{0}" y="{1}" width="{2}" height="14" fill="{3}"/>)"
              "\n",
              x, top, width, kColours[(column - 1) % std::size(kColours)]);
}

void Chart::addLegend(ArrayRef<Configuration> configurations) {
  addText(kZero,
          "Ratios to " + configurations.front().name + "; less is better");
  for (auto [column, configuration] : drop_begin(enumerate(configurations))) {
    top += kLine;
    addBox(kZero, 14, column);
    addText(kZero + 20, configuration.name);
  }
  top += 2 * kLine;
}

void Chart::addPanel(StringRef title, ArrayRef<Bar> bars) {
  double most = 1;
  for (const Bar &bar : bars)
    most = std::max(most, bar.ratio);
  // An interval may be far wider than any bar, and is then cut off.
  most *= 1.15;
  auto place = [&](double ratio) {
    return kZero + static_cast<int>(kLongestBar * std::min(ratio / most, 1.0));
  };
  addText(kZero, title, R"(font-weight="bold")");
  int first = top += kLine;
  for (const Bar &bar : bars) {
    addText(kZero - 8, bar.label, R"(text-anchor="end")");
    addBox(kZero, place(bar.ratio) - kZero, bar.column);
    if (bar.interval)
      shapes += formatv(
          R"(<path d="M{0} {1}v8m0 -4H{2}m0 -4v8" stroke="black" fill="none"/>)"
          "\n",
          place(bar.interval->low), top + 3, place(bar.interval->high));
    addText(kZero + kLongestBar + 10, formatv("{0:F3}", bar.ratio).str());
    top += kLine;
  }
  shapes +=
      formatv(R"(<path d="M{0} {1}V{2}" stroke="#555" stroke-dasharray="3"/>)"
              "\n",
              place(1), first - 2, top);
  top += kLine;
}

std::string Chart::finish() const {
  return formatv(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" font-family="sans-serif" font-size="13">)"
      "\n"
      R"(<rect width="100%" height="100%" fill="white"/>)"
      "\n{2}</svg>\n",
      kWidth, top, shapes);
}

static std::vector<Bar> makeBars(const Comparison &comparison, Metric metric) {
  std::vector<Bar> bars;
  auto addGroup = [&](StringRef label, ArrayRef<Result> results,
                      auto getBestRatio) {
    for (size_t column : seq<size_t>(1, comparison.configurations.size())) {
      std::optional<Interval> interval =
          metric == NativeTime ? getInterval(results, column) : std::nullopt;
      if (std::optional<double> ratio = getBestRatio(column))
        bars.push_back({std::exchange(label, ""), column,
                        interval ? interval->ratio : *ratio, interval});
    }
  };
  for (const Result &result : comparison.results)
    addGroup(result.program, result,
             [&](size_t column) { return getRatio(result, column, metric); });
  addGroup("geometric mean", comparison.results, [&](size_t column) {
    return getMeanRatio(comparison, column, metric);
  });
  return bars;
}

std::string compare::drawChart(const Comparison &comparison) {
  Chart chart;
  chart.addLegend(comparison.configurations);
  for (auto [metric, key, title] : kMetrics)
    if (std::vector<Bar> bars = makeBars(comparison, metric); !bars.empty())
      chart.addPanel(title.split(", ").first, bars);
  return chart.finish();
}
