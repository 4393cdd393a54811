//===- CheckedInput.h - Answers messages that are malformed -----*- C++ -*-===//

#ifndef PREV_LANGUAGESERVER_CHECKEDINPUT_H
#define PREV_LANGUAGESERVER_CHECKEDINPUT_H

namespace prev {

/// Leaves only well-formed messages in `stdin`, and answers the others with an
/// error. LLVM's transport would ignore some of those, and end the session on
/// the rest; and MLIR's server takes no input but `stdin`.
void checkMessagesOnStandardInput();

} // namespace prev

#endif // PREV_LANGUAGESERVER_CHECKEDINPUT_H
