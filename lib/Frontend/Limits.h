//===- Limits.h - How deep a program may be ---------------------*- C++ -*-===//
//
// The phases recurse over the tree. These limits bound their stack.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_LIMITS_H
#define PREV_FRONTEND_LIMITS_H

namespace prev {

/// Expressions, statements and types written inside one another.
inline constexpr unsigned kMaxNesting = 4096;

/// Arrays, records and type names that contain one another.
inline constexpr unsigned kMaxTypeDepth = 100000;

} // namespace prev

#endif // PREV_FRONTEND_LIMITS_H
