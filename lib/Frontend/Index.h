//===- Index.h - What an editor asks about a program ------------*- C++ -*-===//

#ifndef PREV_FRONTEND_INDEX_H
#define PREV_FRONTEND_INDEX_H

#include "Frontend/Reporter.h"

namespace prev {

/// A name or an expression, with what there is to say about it.
struct Occurrence {
  Span span;
  std::string description;
  std::optional<Span> definition = std::nullopt;
};

struct OutlineEntry {
  enum Kind { Type, Variable, Function, Component };

  Kind kind;
  Span name;
  Span whole;
  std::string detail;
  std::vector<OutlineEntry> children = {};
};

struct Index {
  /// Returns the innermost at an offset, or else a name that ends there.
  const Occurrence *find(size_t offset) const;

  std::vector<Occurrence> occurrences;
  std::vector<OutlineEntry> outline;
};

/// The index is empty if the language's reader makes none.
Index buildIndex(const SourceFile &source, Language language);

} // namespace prev

#endif // PREV_FRONTEND_INDEX_H
