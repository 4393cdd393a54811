//===- CDeclarations.h - Declarations that do not suit C --------*- C++ -*-===//

#ifndef PREV_FRONTEND_CDECLARATIONS_H
#define PREV_FRONTEND_CDECLARATIONS_H

#include "Frontend/AST.h"

namespace prev {

/// Warns if a function without a body has the name of one in the C library, and
/// cannot work as that.
void checkAgainstCLibrary(ast::FunDecl *function, Reporter &reporter);

} // namespace prev

#endif // PREV_FRONTEND_CDECLARATIONS_H
