//===- Specimen.cpp - A generated program of any language -----------------===//

#include "Tools/Smith/Specimen.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;
using llvm::StringRef;

namespace {
struct Family {
  std::unique_ptr<Specimen> (*generate)(const Recipe &);
  StringRef commentMark;
};
} // namespace

/// The compiler names any language that lacks a generator here.
static Family getFamily(const LanguageInfo &language) {
  if (language.isIR())
    return {generateIR, "//"};
  switch (*language.source) {
  case Language::Prev19:
  case Language::Lang24:
  case Language::Prev25:
    return {generateTyped, "#"};
  case Language::Prev26:
    return {generateTyped, "//"};
  case Language::PMC:
  case Language::KernelC:
    return {generateCFamily, "//"};
  }
  llvm_unreachable("unknown language");
}

std::unique_ptr<Specimen> smith::generate(const Recipe &recipe) {
  return getFamily(*recipe.language).generate(recipe);
}

/// Each byte is one character of a JSON string.
static std::string quoteBytes(StringRef bytes) {
  std::string text = "\"";
  for (unsigned char c : bytes)
    text += c == '\n' ? "\\n"
            : llvm::isPrint(c) && c != '"' && c != '\\'
                ? std::string(1, static_cast<char>(c))
                : llvm::formatv("\\u{0:x-4}", unsigned(c)).str();
  return text + "\"";
}

std::string smith::printTest(const Specimen &specimen, const Recipe &recipe) {
  Expectation expected = specimen.evaluate();
  std::string text = specimen.print();
  auto addField = [&](StringRef key, const std::string &value) {
    text += llvm::formatv("{0} {1}: {2}\n",
                          getFamily(*recipe.language).commentMark, key, value);
  };
  if (recipe.division == Rounding::Floor)
    addField("FLAGS", "--division=floor");
  if (!expected.input.empty())
    addField("STDIN", quoteBytes(expected.input));
  addField("STDOUT", quoteBytes(expected.output));
  if (!expected.error.empty())
    addField("STDERR", quoteBytes(expected.error));
  if (expected.status != 0)
    addField("EXIT", std::to_string(expected.status));
  return text;
}

std::string smith::indent(StringRef lines) {
  std::string text;
  for (StringRef line : llvm::split(lines, '\n'))
    if (!line.empty())
      text += ("  " + line + "\n").str();
  return text;
}
