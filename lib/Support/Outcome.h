//===- Outcome.h - All that an observer sees of a run -----------*- C++ -*-===//

#ifndef PREV_SUPPORT_OUTCOME_H
#define PREV_SUPPORT_OUTCOME_H

#include <string>

namespace prev {

/// Ends each refusal of a program that is right, but needs what a target lacks.
inline constexpr char kNativeOnlyAdvice[] = "; use --target=native";

struct Outcome {
  enum Ending {
    /// As the language defines, which may be with a run-time error.
    Defined,
    /// With something that has no meaning, such as a use after free.
    Fault,
    /// With too little stack or heap, which optimisation may change.
    Exhausted,
    StepLimit,
  };

  static constexpr int kRuntimeErrorStatus = 70;

  Ending ending = Defined;
  int status = 0;
  std::string output;
  /// The line of a run-time error, and the lines that explain it.
  std::string error;
  std::string notes;
};

} // namespace prev

#endif // PREV_SUPPORT_OUTCOME_H
