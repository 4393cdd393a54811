//===- Languages.h - The table of languages ---------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_LANGUAGES_H
#define PREV_FRONTEND_LANGUAGES_H

#include "prev/Frontend/Frontend.h"

namespace prev {

class Reader;

/// The options that mean something for only some languages.
enum class LanguageOption { Division, Includes, Macros };

/// How a language without a front end of ours becomes IR.
enum class Import { None, Clang, LLVM, MLIR };

/// One row of the table. Flags, help and messages are all made from these.
struct LanguageInfo {
  /// Nothing if it has no front end of ours.
  std::optional<Language> source;
  /// As after `--lang=`, and as an editor identifies the language.
  llvm::StringRef name;
  /// As a message calls it.
  llvm::StringRef title;
  /// The usual one first.
  llvm::SmallVector<llvm::StringRef, 2> endings;
  llvm::SmallVector<LanguageOption> options;
  std::unique_ptr<Reader> (*createReader)(const SourceFile &,
                                          const FrontendOptions &) = nullptr;
  /// An ending that its files often have, but that does not tell the language.
  llvm::StringRef sharedEnding = {};

  Import import = Import::None;

  bool isIR() const { return import == Import::MLIR; }
  bool comesThroughLLVM() const { return !source && !isIR(); }
  bool takes(LanguageOption option) const {
    return llvm::is_contained(options, option);
  }
};

/// Returns every row. MLIR is the last.
llvm::ArrayRef<LanguageInfo> getLanguages();
/// Returns the rows that have a front end.
llvm::ArrayRef<LanguageInfo> getSourceLanguages();

const LanguageInfo &getLanguageInfo(Language language);
const LanguageInfo &getIRLanguageInfo();

/// These return null if there is no such language. Case does not count.
const LanguageInfo *findLanguageByName(llvm::StringRef name);
const LanguageInfo *findLanguageByEnding(llvm::StringRef ending);

/// Returns the titles of the source languages, as in "A, B and C".
std::string listLanguages();
/// The same, of only those that take an option, or only those that do not.
std::string listLanguages(LanguageOption option, bool isTaken = true);

} // namespace prev

#endif // PREV_FRONTEND_LANGUAGES_H
