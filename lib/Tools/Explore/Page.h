//===- Page.h - What the page of `prev explore` shows -----------*- C++ -*-===//

#ifndef PREV_TOOLS_EXPLORE_PAGE_H
#define PREV_TOOLS_EXPLORE_PAGE_H

#include "Tools/Explore/Listing.h"

namespace prev::explore {

struct NamedListing {
  std::string name;
  Listing lines;
};

struct Graph {
  struct Block {
    unsigned opCount;
    std::vector<unsigned> origins;
    std::vector<unsigned> successors;
  };

  std::string stage, function;
  std::vector<Block> blocks;
};

struct Page {
  /// Returns the HTML, which refers to no other file.
  std::string render() const;

  std::string title;
  Listing source;
  std::vector<NamedListing> stages;
  /// For each pass, in order, its `diff`.
  std::vector<NamedListing> passes;
  std::vector<Graph> graphs;
  /// By source line. Those of line 0 are the runtime's, and the rest.
  std::vector<uint64_t> oops;
  std::string output;
  /// How the run ended, or why there was none.
  std::string remark;
};

} // namespace prev::explore

#endif // PREV_TOOLS_EXPLORE_PAGE_H
