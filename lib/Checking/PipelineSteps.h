//===- PipelineSteps.h - A pipeline, one pass at a time ---------*- C++ -*-===//

#ifndef PREV_CHECKING_PIPELINESTEPS_H
#define PREV_CHECKING_PIPELINESTEPS_H

#include "llvm/ADT/StringRef.h"

#include <string>
#include <vector>

namespace mlir {
class OpPassManager;
} // namespace mlir

namespace prev {

struct PipelineStep {
  std::string passName;
  /// The pass with its options, inside the ops that it is nested on.
  std::string text;
};

/// Returns steps that each run one pass on a whole module. Together they do
/// what `pm` does, which takes one function at a time through several passes.
std::vector<PipelineStep> splitPipeline(const mlir::OpPassManager &pm);

/// Splits the text of a pipeline at the commas of its top level.
std::vector<std::string> splitAtTopLevel(llvm::StringRef text);

} // namespace prev

#endif // PREV_CHECKING_PIPELINESTEPS_H
