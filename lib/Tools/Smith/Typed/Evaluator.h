//===- Evaluator.h - What a generated program must do -----------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_TYPED_EVALUATOR_H
#define PREV_TOOLS_SMITH_TYPED_EVALUATOR_H

#include "Tools/Smith/Typed/Tree.h"

namespace prev::smith {

/// Why a program has no one meaning, or takes too long.
struct Problem {
  enum Kind { Index, Divisor, Other };

  Kind kind;
  /// From `main` down to the node at fault, through every call.
  std::vector<const Node *> path;
};

struct Evaluation {
  /// The input is whatever gives each `Input` node its value.
  std::string input;
  std::string output;
  int status = 0;
  /// A `Divisor` is a run-time error, and the rest is then still right.
  std::optional<Problem> problem;
  /// The last value of each expression that is not a pointer.
  llvm::DenseMap<const Node *, int64_t> values;

  bool isValid() const { return !problem || problem->kind == Problem::Divisor; }
};

/// Runs a well-formed program by the rules of its language.
Evaluation evaluate(const Program &program, Rounding division);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_TYPED_EVALUATOR_H
