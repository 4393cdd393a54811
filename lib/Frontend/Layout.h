//===- Layout.h - The sizes of types ----------------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_LAYOUT_H
#define PREV_FRONTEND_LAYOUT_H

#include "Frontend/AST.h"

namespace prev {

/// Reports a type that is too large, and then returns false. Only what is
/// stored, measured or stepped over needs this.
bool checkSize(ast::Type *type, Span span, Reporter &reporter);

} // namespace prev

#endif // PREV_FRONTEND_LAYOUT_H
