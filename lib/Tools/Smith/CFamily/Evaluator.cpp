//===- Evaluator.cpp - What both evaluators do ----------------------------===//

#include "Tools/Smith/CFamily/Evaluator.h"

using namespace prev::smith::cfamily;

constexpr uint64_t kMaxSteps = 40000;
constexpr size_t kMaxDepth = 1500;

bool Evaluator::enter(const Node &node) {
  path.push_back(&node);
  ++runs[&node];
  if (hasEnded || (++steps <= kMaxSteps && path.size() <= kMaxDepth))
    return !hasEnded;
  // The loop or the call whose parts have run most often is to blame.
  auto busiest = llvm::max_element(path, [&](const Node *a, const Node *b) {
    return runs.lookup(a) < runs.lookup(b);
  });
  fail();
  result.problem.resize(std::max<size_t>(busiest - path.begin(), 1));
  return false;
}

void Evaluator::fail() {
  if (!std::exchange(hasEnded, true))
    result.problem = path;
}

void Evaluator::end(int64_t status, std::string error) {
  if (std::exchange(hasEnded, true))
    return;
  result.expected.status = static_cast<uint8_t>(status);
  result.expected.error = std::move(error);
}

int64_t Evaluator::read(const Node &input) {
  if (!hasEnded)
    result.expected.input += std::to_string(input.value) + " ";
  return input.value;
}
