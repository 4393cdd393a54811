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

/// In ±C and KernelC, the same and also the operators of a chain like `a+b+c`.
inline constexpr unsigned kMaxTreeHeight = 200000;

/// How much macros and repeated includes may add to such a program, in MiB.
inline constexpr unsigned kMaxExpansionMiB = 2;

/// Arrays, records and type names that contain one another.
inline constexpr unsigned kMaxTypeDepth = 100000;

} // namespace prev

#endif // PREV_FRONTEND_LIMITS_H
