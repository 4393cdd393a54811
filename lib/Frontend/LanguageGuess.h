//===- LanguageGuess.h - Which language a text is in ------------*- C++ -*-===//

#ifndef PREV_FRONTEND_LANGUAGEGUESS_H
#define PREV_FRONTEND_LANGUAGEGUESS_H

#include "Frontend/Languages.h"

namespace prev {

/// Returns the member of the PREV family that suits the text best, or IR if it
/// starts like none of them.
const LanguageInfo &guessLanguage(const SourceFile &source);

/// For a text that `tried` rejects: returns another language that it parses as,
/// unless it parses as `tried` too.
const LanguageInfo *findLikelierLanguage(const SourceFile &source,
                                         const LanguageInfo &tried);

/// If `ending` is that of a year of the course that has no front end, says so.
std::optional<std::string> explainMissingYear(llvm::StringRef ending);

} // namespace prev

#endif // PREV_FRONTEND_LANGUAGEGUESS_H
