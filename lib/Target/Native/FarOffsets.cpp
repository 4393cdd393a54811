//===- FarOffsets.cpp - Addresses far below a global ----------------------===//

#include "Target/Native/FarOffsets.h"
#include "LLVMIR/Instructions.h"

#include "llvm/ADT/MapVector.h"
#include "llvm/IR/InlineAsm.h"
#include "llvm/IR/PatternMatch.h"
#include "llvm/IR/ReplaceConstant.h"

using namespace llvm;
using namespace prev;

constexpr int64_t kFarBelow = -(int64_t(1) << 28);

/// Counts the constants that are added to its indices too.
static bool isFarBelowGlobal(Value *address, const DataLayout &layout) {
  using namespace PatternMatch;
  auto *step = dyn_cast<GEPOperator>(address);
  if (!step ||
      !isa<GlobalVariable>(step->getPointerOperand()->stripInBoundsOffsets()))
    return false;
  SmallMapVector<Value *, APInt, 4> indices;
  APInt offset(64, 0);
  if (!step->collectOffset(layout, 64, indices, offset))
    return false;
  for (const auto &[index, scale] : indices) {
    const APInt *added = nullptr;
    if (match(index, m_Add(m_Value(), m_APInt(added))))
      offset += added->sextOrTrunc(64) * scale;
    else if (match(index, m_Sub(m_Value(), m_APInt(added))))
      offset -= added->sextOrTrunc(64) * scale;
  }
  return offset.slt(kFarBelow) && offset.isSignedIntN(32);
}

void prev::hideFarOffsets(Function &function) {
  const DataLayout &layout = function.getDataLayout();
  SmallVector<Constant *> constants;
  for (Instruction &instruction : instructions(function))
    for (Value *operand : instruction.operand_values())
      if (isa<ConstantExpr>(operand) && isFarBelowGlobal(operand, layout))
        constants.push_back(cast<Constant>(operand));
  if (!constants.empty())
    convertUsersOfConstantsToInstructions(constants, &function,
                                          /*RemoveDeadConstants=*/false,
                                          /*IncludeSelf=*/true);

  for (GetElementPtrInst *step : collect<GetElementPtrInst>(function)) {
    if (!isFarBelowGlobal(step, layout))
      continue;
    Type *pointer = step->getPointerOperandType();
    auto *copy = InlineAsm::get(FunctionType::get(pointer, pointer, false), "",
                                "=r,0", /*hasSideEffects=*/false);
    step->setOperand(
        0, IRBuilder<>(step).CreateCall(copy, step->getPointerOperand()));
  }
}
