//===- LanguageGuess.cpp - Which language a text is in --------------------===//

#include "Frontend/LanguageGuess.h"
#include "Frontend/Reader.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prev;

/// Where two suit a text equally, the earlier is taken. A PREV'26 program may
/// be one of PREV'25 too, whose functions all give zero.
constexpr Language kFamily[] = {Language::Prev19, Language::Lang24,
                                Language::Prev26, Language::Prev25};

constexpr size_t kParses = SIZE_MAX;

/// Returns how far a text is free of syntax errors.
static size_t measureFit(const SourceFile &source,
                         const LanguageInfo &language) {
  FrontendOptions options;
  Reporter reporter(options);
  return language.createReader(source, options)->findSyntaxError(reporter);
}

static std::pair<const LanguageInfo *, size_t>
findBestFit(const SourceFile &source) {
  std::pair<const LanguageInfo *, size_t> best = {};
  for (Language member : kFamily) {
    const LanguageInfo &language = getLanguageInfo(member);
    if (size_t fit = measureFit(source, language);
        !best.first || best.second < fit)
      best = {&language, fit};
    if (best.second == kParses)
      break;
  }
  return best;
}

/// IR never starts with a definition's keyword, nor with a plain name and one
/// of the marks that follow it in LANG'24.
static bool startsWithDefinition(StringRef text) {
  StringRef rest = text.ltrim();
  // In IR, `#name = ...` defines an attribute; what follows it tells.
  while (rest.starts_with('#') || rest.starts_with("//"))
    rest = rest.split('\n').second.ltrim();
  StringRef word =
      rest.take_while([](char c) { return isAlnum(c) || c == '_'; });
  StringRef mark = rest.drop_front(word.size()).ltrim().take_front();
  return is_contained({"typ", "var", "fun"}, word) ||
         (!word.empty() && is_contained({"(", ":", "="}, mark));
}

const LanguageInfo &prev::guessLanguage(const SourceFile &source) {
  if (source.getText().empty())
    return getLanguageInfo(kFamily[0]);
  return startsWithDefinition(source.getText()) ? *findBestFit(source).first
                                                : getIRLanguageInfo();
}

const LanguageInfo *prev::findLikelierLanguage(const SourceFile &source,
                                               const LanguageInfo &tried) {
  if (!startsWithDefinition(source.getText()) ||
      measureFit(source, tried) == kParses)
    return nullptr;
  auto [language, fit] = findBestFit(source);
  return fit == kParses ? language : nullptr;
}

std::optional<std::string> prev::explainMissingYear(StringRef ending) {
  if (!ending.consume_front_insensitive(".prev") &&
      !ending.consume_front_insensitive(".p"))
    return std::nullopt;
  if (!is_contained({"20", "21", "22", "23"}, ending))
    return std::nullopt;
  SmallVector<std::string> ours;
  for (const LanguageInfo &row : getSourceLanguages())
    ours.push_back((row.title + " (" + row.endings.front() + ")").str());
  return ("there is no front end for PREV'" + ending + "; the languages are " +
          listInWords(ours, "and"))
      .str();
}
