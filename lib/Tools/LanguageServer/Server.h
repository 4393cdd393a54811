//===- Server.h - The language server ---------------------------*- C++ -*-===//

#ifndef PREV_TOOLS_LANGUAGESERVER_SERVER_H
#define PREV_TOOLS_LANGUAGESERVER_SERVER_H

#include "llvm/Support/LogicalResult.h"

namespace prev {

/// Serves an editor on stdin and stdout. Succeeds if it is shut down in order.
llvm::LogicalResult runLanguageServer();

} // namespace prev

#endif // PREV_TOOLS_LANGUAGESERVER_SERVER_H
