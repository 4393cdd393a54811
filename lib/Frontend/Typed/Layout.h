//===- Layout.h - The sizes of types ----------------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_LAYOUT_H
#define PREV_FRONTEND_TYPED_LAYOUT_H

#include "Frontend/Typed/AST.h"

namespace prev::typed {

/// Reports a type that is too large, and then returns false. Only what is
/// stored, measured or stepped over needs this.
bool checkSize(ast::Type *type, Span span, Reporter &reporter);

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_LAYOUT_H
