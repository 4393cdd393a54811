//===- Page.cpp - What the page of `prev explore` shows -------------------===//

#include "Tools/Explore/Page.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/JSON.h"

using namespace llvm;
using namespace prev::explore;

constexpr unsigned char kTemplate[] = {
#include "ExplorePage.inc"
};
constexpr unsigned char kStyle[] = {
#include "ExploreStyle.inc"
};
constexpr unsigned char kGraphScript[] = {
#include "ExploreGraphScript.inc"
};
constexpr unsigned char kScript[] = {
#include "ExploreScript.inc"
};

static json::Value toText(StringRef bytes) {
  return json::isUTF8(bytes) ? bytes.str() : json::fixUTF8(bytes);
}

/// One string for all the lines, as a browser reads that fastest.
static json::Value describe(const NamedListing &listing) {
  std::string text;
  json::Array origins;
  ListSeparator lineEnd("\n");
  for (const Line &line : listing.lines) {
    text.append(StringRef(lineEnd)).append(line.text);
    origins.push_back(line.origin);
  }
  return json::Object{{"name", toText(listing.name)},
                      {"text", toText(text)},
                      {"origins", std::move(origins)}};
}

static json::Value describeGraph(const Graph &graph) {
  json::Array blocks;
  for (const Graph::Block &block : graph.blocks)
    blocks.push_back(json::Object{{"ops", block.opCount},
                                  {"origins", block.origins},
                                  {"successors", block.successors}});
  return json::Object{{"stage", graph.stage},
                      {"name", toText(graph.function)},
                      {"blocks", std::move(blocks)}};
}

std::string Page::render() const {
  std::string data;
  raw_string_ostream(data) << json::Value(
      json::Object{{"source", describe({title, source})},
                   {"stages", json::Array(map_range(stages, describe))},
                   {"passes", json::Array(map_range(passes, describe))},
                   {"graphs", json::Array(map_range(graphs, describeGraph))},
                   {"oops", oops},
                   {"output", toText(output)},
                   {"remark", toText(remark)}});
  // All the user's text is in the data, where no '<' can now start a tag.
  data = join(split(data, '<'), "\\u003c");
  std::string script =
      (toStringRef(ArrayRef(kGraphScript)) + toStringRef(ArrayRef(kScript)))
          .str();

  std::string html;
  StringRef rest = toStringRef(ArrayRef(kTemplate));
  for (auto [marker, part] : {std::pair<StringRef, StringRef>(
                                  "/*STYLE*/", toStringRef(ArrayRef(kStyle))),
                              {"/*DATA*/", data},
                              {"/*SCRIPT*/", script}}) {
    auto [before, after] = rest.split(marker);
    html.append(before).append(part);
    rest = after;
  }
  return html.append(rest);
}
