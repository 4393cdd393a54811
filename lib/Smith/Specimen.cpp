//===- Specimen.cpp - A generated program of any language -----------------===//

#include "Smith/Specimen.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;
using llvm::StringRef;

bool smith::isTyped(InputKind language) {
  return language == InputKind::Prev19 || language == InputKind::Lang24;
}

std::unique_ptr<Specimen> smith::generate(const Recipe &recipe) {
  if (isTyped(recipe.language))
    return generateTyped(recipe);
  return recipe.language == InputKind::IR ? generateIR(recipe)
                                          : generateCFamily(recipe);
}

StringRef smith::getEnding(InputKind language) {
  switch (language) {
  case InputKind::Lang24:
    return ".lang24";
  case InputKind::PMC:
    return ".pmc";
  case InputKind::KernelC:
    return ".kc";
  case InputKind::IR:
    return ".mlir";
  default:
    return ".prev";
  }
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
                          isTyped(recipe.language) ? "#" : "//", key, value);
  };
  if (recipe.division == Rounding::Floor)
    addField("FLAGS", "--division=floor");
  if (specimen.runsOnlyNatively())
    addField("ONLY", "native");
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
