//===- Ranges.cpp - The values that each integer may have -----------------===//

#include "prev/Analysis/Ranges.h"
#include "Analysis/RangeSolver.h"

using namespace mlir;
using namespace prev;
using llvm::ConstantRange;

RangeAnalysis::RangeAnalysis(Operation *module) : modRef(module) {
  RangeSolver(*this).run();
}

ConstantRange RangeAnalysis::getRange(Value value) const {
  if (auto known = values.find(value); known != values.end())
    return known->second;
  auto type = dyn_cast<IntegerType>(value.getType());
  return type ? ConstantRange::getFull(type.getWidth())
              : getFullRange(value.getType());
}

ConstantRange RangeAnalysis::getRange(OpOperand &use) const {
  auto known = uses.find(&use);
  return known == uses.end() ? getRange(use.get()) : known->second;
}

std::optional<ConstantRange>
RangeAnalysis::getContents(MemoryClass cells) const {
  auto known = contents.find(cells);
  return known == contents.end() ? std::nullopt : std::optional(known->second);
}
