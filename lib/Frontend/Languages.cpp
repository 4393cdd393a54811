//===- Languages.cpp - The table of languages -----------------------------===//

#include "Frontend/Languages.h"
#include "Frontend/CFamily/KernelC/KernelC.h"
#include "Frontend/CFamily/PMC/PMC.h"
#include "Frontend/Typed/Lang24/Lang24.h"
#include "Frontend/Typed/Prev19/Prev19.h"
#include "Frontend/Typed/Prev25/Prev25.h"
#include "Frontend/Typed/Prev26/Prev26.h"
#include "Support/Wording.h"

using namespace llvm;
using namespace prev;

ArrayRef<LanguageInfo> prev::getLanguages() {
  using Option = LanguageOption;
  // clang-format off
  static const LanguageInfo table[] = {
      {Language::Prev19, "prev19", "PREV'19", {".prev", ".prev19"},
       {Option::Division}, prev19::createReader},
      {Language::Lang24, "lang24", "LANG'24", {".lang24"},
       {Option::Division}, lang24::createReader},
      {Language::Prev25, "prev25", "PREV'25", {".prev25", ".p25"},
       {Option::Division}, prev25::createReader},
      {Language::Prev26, "prev26", "PREV'26", {".p26", ".prev26"},
       {Option::Division}, prev26::createReader},
      {Language::PMC, "pmc", "±C", {".pmc"},
       {Option::Includes, Option::Macros}, pmc::createReader, ".c"},
      {Language::KernelC, "kernelc", "KernelC", {".kc"},
       {Option::Includes}, kernelc::createReader, ".c"},
      {std::nullopt, "c", "C", {},
       {Option::Includes, Option::Macros}, nullptr, ".c", Import::Clang},
      // Each division in IR says how it rounds, so there the option is idle.
      {std::nullopt, "llvm", "LLVM IR", {".ll", ".bc"},
       {Option::Division}, nullptr, "", Import::LLVM},
      {std::nullopt, "mlir", "IR of any stage", {".mlir", ".mlirbc"},
       {Option::Division}, nullptr, "", Import::MLIR}};
  // clang-format on
  return table;
}

ArrayRef<LanguageInfo> prev::getSourceLanguages() {
  return getLanguages().take_while(
      [](const LanguageInfo &row) { return row.source.has_value(); });
}

static const LanguageInfo *
findRow(function_ref<bool(const LanguageInfo &)> matches) {
  const LanguageInfo *row = find_if(getLanguages(), matches);
  return row == getLanguages().end() ? nullptr : row;
}

const LanguageInfo &prev::getLanguageInfo(Language language) {
  return *findRow(
      [&](const LanguageInfo &row) { return row.source == language; });
}

const LanguageInfo &prev::getIRLanguageInfo() { return getLanguages().back(); }

const LanguageInfo *prev::findLanguageByName(StringRef name) {
  return findRow([&](const LanguageInfo &row) {
    return row.name.equals_insensitive(name);
  });
}

const LanguageInfo *prev::findLanguageByEnding(StringRef ending) {
  return findRow([&](const LanguageInfo &row) {
    return is_contained(row.endings, ending.lower());
  });
}

static std::string listTitles(function_ref<bool(const LanguageInfo &)> counts) {
  SmallVector<std::string> titles;
  for (const LanguageInfo &row : getLanguages())
    if (counts(row))
      titles.push_back(row.title.str());
  return listInWords(titles, "and");
}

std::string prev::listLanguages() {
  return listTitles(
      [](const LanguageInfo &row) { return row.source.has_value(); });
}

std::string prev::listLanguages(LanguageOption option, bool isTaken) {
  return listTitles([&](const LanguageInfo &row) {
    return (row.source || row.import == Import::Clang) &&
           row.takes(option) == isTaken;
  });
}
