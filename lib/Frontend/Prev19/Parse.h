//===- Parse.h - The PREV'19 parser -----------------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_PREV19_PARSE_H
#define PREV_FRONTEND_PREV19_PARSE_H

#include "Frontend/AST.h"

#include "llvm/Support/LogicalResult.h"

namespace prev {

/// Adds the declarations in `text` to `program`. Fails at the first syntax
/// error. A faulty literal is reported, but still leaves a whole tree.
llvm::LogicalResult parsePrev19(llvm::StringRef text, ast::Program &program,
                                Reporter &reporter);

} // namespace prev

#endif // PREV_FRONTEND_PREV19_PARSE_H
