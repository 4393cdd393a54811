//===- CheckedInput.h - Answers messages out of order ----------*- C++ -*-===//

#ifndef PREV_TOOLS_LANGUAGESERVER_CHECKEDINPUT_H
#define PREV_TOOLS_LANGUAGESERVER_CHECKEDINPUT_H

#include "llvm/Support/CommandLine.h"

namespace prev {

/// Leaves in `stdin` only messages that are well formed and in their turn, and
/// answers the others with an error. LLVM's transport would ignore some of
/// those, and end the session on others; and MLIR's server takes no input but
/// `stdin`. That server also knows no byte-order mark and no lone carriage
/// return, so for it `simplifiesText` replaces them, keeping all positions.
void checkMessagesOnStandardInput(bool simplifiesText);

/// The options that a client may pass to any server.
struct ClientFlags {
  llvm::cl::opt<bool> stdio{
      "stdio", llvm::cl::desc("Use stdin and stdout, as it does anyway")};
  llvm::cl::opt<int> clientProcess{
      "clientProcessId", llvm::cl::value_desc("N"),
      llvm::cl::desc("Ignored: the server ends with its input")};
};

} // namespace prev

#endif // PREV_TOOLS_LANGUAGESERVER_CHECKEDINPUT_H
