//===- Multiplication.cpp - Products, without MUL where it pays -----------===//
//
// `MUL` takes 10 oops, and a shift or a scaled addition takes 1. For a constant
// factor, a search works backward from the product to the multiplicand.
//
//===----------------------------------------------------------------------===//

#include "Conversion/LLVMToMMIX/MachineBuilder.h"

using namespace mlir;
using namespace prev::mmix;

/// Longer chains would gain little, and take long to find.
constexpr unsigned kMaxSteps = 8;

namespace {

/// Turns a multiple `t` of `x` into a greater one.
struct Step {
  enum Kind {
    Shift,        // t << count
    AddOnce,      // (t << count) + x
    SubtractOnce, // t - x
    AddSelf,      // (t << count) + t
    Negate        // -t
  } kind;
  unsigned count = 0;
};

} // namespace

/// Looks for at most `budget` steps that make `factor`, and appends them.
static bool findSteps(uint64_t factor, unsigned budget,
                      SmallVectorImpl<Step> &steps) {
  if (factor == 1)
    return true;
  if (budget == 0 || factor == 0)
    return false;
  auto from = [&](uint64_t earlier, Step step) {
    if (!findSteps(earlier, budget - 1, steps))
      return false;
    steps.push_back(step);
    return true;
  };

  if (unsigned zeros = llvm::countr_zero(factor))
    return from(factor >> zeros, {Step::Shift, zeros});
  unsigned zeros = std::min(llvm::countr_zero(factor - 1), 4);
  if (from((factor - 1) >> zeros, {Step::AddOnce, zeros}))
    return true;
  for (unsigned count = 1; count <= 4; ++count)
    if (uint64_t part = (1 << count) + 1;
        factor % part == 0 && from(factor / part, {Step::AddSelf, count}))
      return true;
  return factor % 4 == 3 && from(factor + 1, {Step::SubtractOnce});
}

static std::optional<SmallVector<Step>> findShortestSteps(uint64_t factor) {
  SmallVector<Step> steps;
  for (unsigned budget = 0; budget <= kMaxSteps; ++budget) {
    if (findSteps(factor, budget, steps))
      return steps;
    if (static_cast<int64_t>(factor) < 0 && budget > 0 &&
        findSteps(-factor, budget - 1, steps)) {
      steps.push_back({Step::Negate});
      return steps;
    }
  }
  return std::nullopt;
}

Value MachineBuilder::multiply(Value a, Value b) {
  if (getConstant(a))
    std::swap(a, b);
  std::optional<uint64_t> factor = getConstant(b);
  if (std::optional<uint64_t> first = getConstant(a))
    return constant(*first * *factor);
  if (factor == 0U)
    return b;
  auto steps = factor ? findShortestSteps(*factor) : std::nullopt;
  if (!steps)
    return emit<MulOp>(a, b);

  Value product = a;
  for (auto [kind, count] : *steps) {
    if (kind == Step::Shift)
      product = shiftLeft(product, count);
    else if (kind == Step::SubtractOnce)
      product = subtract(product, a);
    else if (kind == Step::Negate)
      product = negate(product);
    else
      product =
          scaleAndAdd(product, 1 << count, kind == Step::AddOnce ? a : product);
  }
  return product;
}

std::pair<Value, Value> MachineBuilder::multiplyWide(Value a, Value b) {
  Value low = emitCommutative<MuluOp>(a, b);
  return {low, get(SpecialRegister::Himult)};
}
