//===- GuessBranches.cpp - Which way a branch is likely to go -------------===//
//
// A test of an index against its bounds is mostly passed.
//
//===----------------------------------------------------------------------===//

#include "Transforms/MMIX/LLVMRewrites.h"

#include "llvm/Analysis/BranchProbabilityInfo.h"
#include "llvm/IR/Instructions.h"
#include "llvm/IR/PatternMatch.h"
#include "llvm/IR/ProfDataUtils.h"

using namespace llvm;
using namespace llvm::PatternMatch;

constexpr unsigned kMaxDepth = 3;
constexpr unsigned kMaxLookAhead = 16;

/// Collects the values whose order a condition tests.
static void findBounded(Value *condition, SmallPtrSetImpl<Value *> &bounded,
                        unsigned depth = 0) {
  Value *first = nullptr, *second = nullptr;
  auto *comparison = dyn_cast<ICmpInst>(condition);
  if (comparison && comparison->isRelational()) {
    for (Value *operand : comparison->operand_values()) {
      // LLVM tests the signs of two values at once.
      if (match(operand, m_Or(m_Value(first), m_Value(second))))
        bounded.insert({first, second});
      else if (!isa<Constant>(operand))
        bounded.insert(operand);
    }
  } else if (depth < kMaxDepth &&
             match(condition, m_LogicalOp(m_Value(first), m_Value(second)))) {
    findBounded(first, bounded, depth + 1);
    findBounded(second, bounded, depth + 1);
  }
}

/// Returns true if a block uses as an index what its branch has just tested, or
/// only makes further tests before one that does.
static bool isGuarded(BasicBlock *block,
                      const SmallPtrSetImpl<Value *> &bounded,
                      unsigned depth = 0) {
  if (!block->getSinglePredecessor())
    return false;
  unsigned seen = 0;
  for (Instruction &each : *block) {
    if (isa<GetElementPtrInst>(each) &&
        any_of(each.operand_values(),
               [&](Value *operand) { return bounded.contains(operand); }))
      return true;
    if (each.mayReadOrWriteMemory() || ++seen == kMaxLookAhead)
      return false;
  }
  return depth < kMaxDepth && any_of(
                                  successors(block),
                                  [&](BasicBlock *next) {
                                    return isGuarded(next, bounded, depth + 1);
                                  });
}

void prev::mmix::guessBranches(Function &function,
                               const BranchProbabilityInfo &known) {
  const BranchProbability strong(9, 10), guarded(3, 4);
  for (BasicBlock &block : function) {
    auto *branch = dyn_cast<BranchInst>(block.getTerminator());
    if (!branch || !branch->isConditional())
      continue;
    // LLVM knows which calls are cold, and the import keeps only weights.
    BranchProbability taken = known.getEdgeProbability(&block, 0U);
    if (taken <= strong && taken.getCompl() <= strong) {
      SmallPtrSet<Value *, 4> bounded;
      findBounded(branch->getCondition(), bounded);
      bool guardsFirst = isGuarded(branch->getSuccessor(0), bounded);
      if (hasBranchWeightMD(*branch) ||
          guardsFirst == isGuarded(branch->getSuccessor(1), bounded))
        continue;
      taken = guardsFirst ? guarded : guarded.getCompl();
    }
    setBranchWeights(
        *branch,
        {taken.getNumerator() / 2, taken.getCompl().getNumerator() / 2},
        /*IsExpected=*/false);
  }
}
