//===- Generator.h - Makes a program from a seed ----------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_TYPED_GENERATOR_H
#define PREV_TOOLS_SMITH_TYPED_GENERATOR_H

#include "Tools/Smith/Typed/Tree.h"

namespace prev::smith {

/// Returns a program that is valid in both division modes.
Program makeProgram(uint64_t seed, Language language);

/// Changes whatever goes wrong in a run of the program, until nothing does. A
/// zero divisor is left alone if the program `mayStop`.
void repair(Program &program, bool mayStop);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_TYPED_GENERATOR_H
