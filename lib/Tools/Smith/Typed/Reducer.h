//===- Reducer.h - Shrinks a program that fails -----------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_TYPED_REDUCER_H
#define PREV_TOOLS_SMITH_TYPED_REDUCER_H

#include "Tools/Smith/Typed/Tree.h"

namespace prev::smith {

/// Returns a small program for which `stillFails` holds. That is asked only of
/// programs that are well typed, and valid under `division`.
Program reduce(Program program, Rounding division,
               llvm::function_ref<bool(const Program &)> stillFails);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_TYPED_REDUCER_H
