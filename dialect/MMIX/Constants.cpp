//===- Constants.cpp - The shortest ways to build a constant --------------===//

#include "prev/Dialect/MMIXOps.h"

using namespace llvm;
using namespace prev::mmix;

static SmallVector<ConstantStep, 4> planWydes(uint64_t value) {
  constexpr StringLiteral kSet[] = {"SETH", "SETMH", "SETML", "SETL"};
  constexpr StringLiteral kIncrease[] = {"INCH", "INCMH", "INCML", "INCL"};
  SmallVector<ConstantStep, 4> steps;
  for (unsigned place = 0; place < 4; ++place) {
    auto wyde = static_cast<uint16_t>(value >> (48 - 16 * place));
    if (wyde != 0 || (value == 0 && place == 3))
      steps.push_back({steps.empty() ? kSet[place] : kIncrease[place], wyde});
  }
  return steps;
}

SmallVector<ConstantStep, 4> prev::mmix::planConstant(uint64_t value) {
  if (value != 0 && isUInt<8>(-value))
    return {{"NEGU", -value}};
  SmallVector<ConstantStep, 4> direct = planWydes(value);
  SmallVector<ConstantStep, 4> negated = planWydes(-value);
  negated.push_back({"NEGU", std::nullopt});
  return negated.size() < direct.size() ? negated : direct;
}
