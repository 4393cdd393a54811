//===- Index.cpp - What an editor asks about a program --------------------===//

#include "Frontend/Index.h"
#include "Frontend/Languages.h"
#include "Frontend/Reader.h"

using namespace prev;

const Occurrence *Index::find(size_t offset) const {
  const Occurrence *best = nullptr;
  auto rank = [&](const Occurrence &occurrence) {
    auto [begin, end] = occurrence.span;
    return std::tuple(!occurrence.definition, offset == end, end - begin);
  };
  for (const Occurrence &occurrence : occurrences) {
    auto [begin, end] = occurrence.span;
    bool touches =
        begin <= offset && offset < end + (occurrence.definition ? 1 : 0);
    if (touches && (!best || rank(occurrence) < rank(*best)))
      best = &occurrence;
  }
  return best;
}

Index prev::buildIndex(const SourceFile &source, Language language) {
  FrontendOptions options;
  options.language = language;
  options.errorLimit = 0;
  Reporter unheard(options);
  return getLanguageInfo(language)
      .createReader(source, options)
      ->buildIndex(unheard);
}
