//===- Generator.h - Makes a program from a seed ----------------*- C++ -*-===//

#ifndef PREV_SMITH_GENERATOR_H
#define PREV_SMITH_GENERATOR_H

#include "Smith/Tree.h"

namespace prev::smith {

/// Returns a program that is valid in both division modes. The same seed gives
/// the same program on every machine, as long as the generator stays the same.
Program generate(uint64_t seed, Language language);

/// Changes whatever goes wrong in a run of the program, until nothing does. A
/// zero divisor is left alone if the program `mayStop`.
void repair(Program &program, bool mayStop);

} // namespace prev::smith

#endif // PREV_SMITH_GENERATOR_H
