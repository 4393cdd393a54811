//===- CDeclarations.h - Declarations that do not suit C --------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_CDECLARATIONS_H
#define PREV_FRONTEND_TYPED_CDECLARATIONS_H

#include "Frontend/Typed/AST.h"

namespace prev::typed {

/// Warns if a function without a body has the name of one in the C library, and
/// cannot work as that.
void checkAgainstCLibrary(ast::FunDecl *function, const Definition &definition,
                          Reporter &reporter);

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_CDECLARATIONS_H
