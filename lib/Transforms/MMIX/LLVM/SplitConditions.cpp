//===- SplitConditions.cpp - One branch for each test ---------------------===//

#include "Transforms/MMIX/LLVMRewrites.h"

#include "llvm/ADT/SetVector.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/PatternMatch.h"

using namespace llvm;
using namespace llvm::PatternMatch;

constexpr unsigned kMaxDistance = 48;

/// Returns the instructions, last first, that serve only one operand of `logic`
/// and could as well stand at the end of their block.
static SetVector<Instruction *> findServants(Instruction *logic,
                                             Value *operand) {
  SetVector<Instruction *> servants;
  bool isMemoryKept = true;
  Instruction *each = logic->getParent()->getTerminator()->getPrevNode();
  for (unsigned distance = 0;
       each && !isa<PHINode, AllocaInst>(each) && distance < kMaxDistance;
       each = each->getPrevNode(), ++distance) {
    isMemoryKept &= !each->mayWriteToMemory();
    if (!each->mayHaveSideEffects() && !each->use_empty() &&
        (isMemoryKept || !each->mayReadFromMemory()) &&
        all_of(each->users(), [&](User *user) {
          return user == logic ? each == operand
                               : servants.contains(cast<Instruction>(user));
        }))
      servants.insert(each);
  }
  return servants;
}

/// Returns the block of the second test, or null if there is none.
static BasicBlock *split(BasicBlock *block) {
  auto *branch = dyn_cast<BranchInst>(block->getTerminator());
  auto *logic = branch && branch->isConditional()
                    ? dyn_cast<Instruction>(branch->getCondition())
                    : nullptr;
  Value *first = nullptr, *second = nullptr;
  if (!logic || logic->getParent() != block || !logic->hasOneUse() ||
      branch->getSuccessor(0) == branch->getSuccessor(1) ||
      !match(logic, m_LogicalOp(m_Value(first), m_Value(second))) ||
      first == second)
    return nullptr;
  bool isAnd = match(logic, m_LogicalAnd());
  SetVector<Instruction *> servants = findServants(logic, second);
  // A `select` may hide poison in its second operand, which must stay second.
  if (!isa<SelectInst>(logic)) {
    SetVector<Instruction *> others = findServants(logic, first);
    if (others.size() > servants.size() && !match(first, m_LogicalOp())) {
      std::swap(first, second);
      servants = others;
    }
  }
  if (servants.empty())
    return nullptr;

  BasicBlock *rest = block->splitBasicBlock(branch);
  for (Instruction *servant : reverse(servants))
    servant->moveBefore(branch->getIterator());
  branch->setCondition(second);
  BasicBlock *decided = branch->getSuccessor(isAnd ? 1 : 0);
  for (PHINode &phi : decided->phis())
    phi.addIncoming(phi.getIncomingValueForBlock(rest), block);
  block->getTerminator()->eraseFromParent();
  BranchInst::Create(isAnd ? rest : decided, isAnd ? decided : rest, first,
                     block)
      ->copyMetadata(*branch, {LLVMContext::MD_dbg, LLVMContext::MD_prof});
  logic->eraseFromParent();
  return rest;
}

void prev::mmix::splitConditions(Function &function) {
  auto pending = to_vector(make_pointer_range(function));
  while (!pending.empty())
    if (BasicBlock *rest = split(pending.back()))
      pending.push_back(rest);
    else
      pending.pop_back();
}
