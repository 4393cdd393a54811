//===- Evaluator.h - What both evaluators do --------------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_CFAMILY_EVALUATOR_H
#define PREV_TOOLS_SMITH_CFAMILY_EVALUATOR_H

#include "Tools/Smith/CFamily/Tree.h"

namespace prev::smith::cfamily {

/// Keeps the way to the current node, and the limits on a run.
class Evaluator {
protected:
  /// Returns false if the node is not to run. It is on the path either way.
  bool enter(const Node &node);
  void leave() { path.pop_back(); }
  /// Ends the run, and blames the current node.
  void fail();
  void end(int64_t status, std::string error = "");
  int64_t read(const Node &input);

  Evaluation result;
  bool hasEnded = false;

private:
  std::vector<const Node *> path;
  llvm::DenseMap<const Node *, unsigned> runs;
  uint64_t steps = 0;
};

} // namespace prev::smith::cfamily

#endif // PREV_TOOLS_SMITH_CFAMILY_EVALUATOR_H
