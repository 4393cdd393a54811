//===- Counting.h - Loops with a counter ------------------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_DIALECTS_COUNTING_H
#define PREV_INTERPRETER_DIALECTS_COUNTING_H

#include "Interpreter/TypeLayout.h"

#include "mlir/Interfaces/LoopLikeInterface.h"

namespace prev::interp {

struct Counter {
  Integer variable, lower, upper, step;
  bool isUnsigned = false;
};

/// Emits a nest of loops, the first outermost, around what `buildBody` emits.
llvm::LogicalResult
buildCounting(llvm::ArrayRef<Counter> counters, StepBuilder &builder,
              llvm::function_ref<llvm::LogicalResult()> buildBody);

/// Emits a loop whose body yields the values that it carries.
llvm::LogicalResult buildCarrying(mlir::LoopLikeOpInterface loop,
                                  Counter counter, StepBuilder &builder);

} // namespace prev::interp

#endif // PREV_INTERPRETER_DIALECTS_COUNTING_H
