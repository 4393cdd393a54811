//===- Extensions.cpp - What stands above each narrow integer -------------===//
//
// MMIX computes only on 64 bits. The low bits of a sum, a product or a mask do
// not depend on those above, so a value may stay dirty until something
// compares, divides or extends it. A load gives either clean form for nothing,
// and an operation that cannot overflow keeps it.
//
//===----------------------------------------------------------------------===//

#include "Transforms/MMIX/LLVM/Extensions.h"

#include "llvm/Analysis/BlockFrequencyInfo.h"
#include "llvm/Analysis/ValueTracking.h"
#include "llvm/IR/IntrinsicInst.h"

using namespace llvm;
using namespace prev::mmix;

/// Each round makes some phis passive, which may make others dearer.
constexpr unsigned kMaxRounds = 4;

bool prev::mmix::isNarrow(const Value *value) {
  unsigned width = value->getType()->isIntegerTy()
                       ? value->getType()->getIntegerBitWidth()
                       : 0;
  return width > 1 && width < 64;
}

static bool isRotation(const Instruction *instruction) {
  const auto *call = dyn_cast<IntrinsicInst>(instruction);
  return call &&
         is_contained({Intrinsic::fshl, Intrinsic::fshr},
                      call->getIntrinsicID()) &&
         call->getType()->isIntegerTy(32) &&
         call->getArgOperand(0) == call->getArgOperand(1) &&
         isa<ConstantInt>(call->getArgOperand(2));
}

static bool isAbsolute(const Instruction *instruction) {
  const auto *call = dyn_cast<IntrinsicInst>(instruction);
  return call && call->getIntrinsicID() == Intrinsic::abs;
}

/// Returns true for a shift to the right whose users all drop the bits that
/// come in at the top.
static bool isCarelessShift(Instruction *shift) {
  auto *count =
      shift->isShift() ? dyn_cast<ConstantInt>(shift->getOperand(1)) : nullptr;
  if (!count || shift->getOpcode() == Instruction::Shl)
    return false;
  return all_of(shift->users(), [&](User *user) {
    auto *mask = Operator::getOpcode(user) == Instruction::And
                     ? dyn_cast<ConstantInt>(user->getOperand(1))
                     : nullptr;
    if (mask)
      return count->getValue().ule(mask->getValue().countl_zero());
    return isa<TruncInst>(user) &&
           count->getValue().ule(count->getBitWidth() -
                                 user->getType()->getIntegerBitWidth());
  });
}

bool prev::mmix::isWidened(const Instruction *instruction) {
  auto fits = [](const Value *value) {
    return !value->getType()->isIntOrIntVectorTy() ||
           (value->getType()->isIntegerTy() &&
            value->getType()->getIntegerBitWidth() <= 64);
  };
  if (!fits(instruction) || !all_of(instruction->operand_values(), fits) ||
      (!isNarrow(instruction) &&
       none_of(instruction->operand_values(), isNarrow)))
    return false;
  switch (instruction->getOpcode()) {
  case Instruction::UDiv:
  case Instruction::URem:
    // A narrow dividend has a simpler reciprocal.
    return !isa<Constant>(instruction->getOperand(1));
  case Instruction::Call:
    return isa<MinMaxIntrinsic>(instruction) || isRotation(instruction) ||
           isAbsolute(instruction);
  default:
    return isa<BinaryOperator, ICmpInst, PHINode, SelectInst, SExtInst,
               SIToFPInst, TruncInst, ZExtInst>(instruction);
  }
}

/// Returns the forms that a result has if all its narrow operands have them.
static Forms getKeptForms(const Instruction *instruction) {
  if (!isWidened(instruction) || !isNarrow(instruction))
    return Dirty;
  if (const auto *wrapping = dyn_cast<OverflowingBinaryOperator>(instruction);
      wrapping && !isa<TruncInst>(instruction))
    return (wrapping->hasNoUnsignedWrap() ? WithZeros : Dirty) |
           (wrapping->hasNoSignedWrap() ? WithSign : Dirty);
  const auto *extreme = dyn_cast<MinMaxIntrinsic>(instruction);
  return instruction->isBitwiseLogicOp() ||
                 isa<PHINode, SelectInst>(instruction) ||
                 (extreme && !extreme->isSigned())
             ? Either
             : Dirty;
}

/// Returns the forms in which an operand will do, or `Dirty` if any will.
Forms Extensions::getAccepted(const Use &use) const {
  auto *user = cast<Instruction>(use.getUser());
  if (!isWidened(user))
    return isa<StoreInst>(user) && use->getType()->getIntegerBitWidth() % 8 == 0
               ? Dirty
               : WithZeros;
  if (user->isShift() && use.getOperandNo() == 1)
    return Either;
  // The sign keeps the order of unsigned numbers too.
  if (auto *comparison = dyn_cast<ICmpInst>(user))
    return comparison->isSigned() && !comparison->hasSameSign() ? WithSign
                                                                : Either;
  if (auto *extreme = dyn_cast<MinMaxIntrinsic>(user))
    return extreme->isSigned() ? WithSign : Either;
  if (carelessShifts.contains(user))
    return Dirty;
  switch (user->getOpcode()) {
  case Instruction::ZExt:
    return user->hasNonNeg() ? Either : WithZeros;
  case Instruction::LShr:
  case Instruction::UDiv:
  case Instruction::URem:
    return WithZeros;
  case Instruction::AShr:
  case Instruction::SDiv:
  case Instruction::SExt:
  case Instruction::SIToFP:
  case Instruction::SRem:
    return WithSign;
  default:
    return isAbsolute(user) ? WithSign : Dirty;
  }
}

static bool comparesOperands(const User *user) {
  return isa<ICmpInst, MinMaxIntrinsic>(user);
}

Form Extensions::getNeeded(const Use &use) const {
  auto *user = cast<Instruction>(use.getUser());
  if (isa<PHINode>(user))
    return passivePhis.contains(user) ? Dirty : getPreferred(user);
  Forms accepted = getAccepted(use);
  if (accepted != Either)
    return Form(accepted);

  // Both sides of a comparison need the same form.
  auto *sides = user->operands().begin();
  Value *first = comparesOperands(user) ? sides[0] : use;
  Value *second = comparesOperands(user) ? sides[1] : use;
  Forms common = getForms(first) & getForms(second);
  if (common == WithZeros || common == WithSign)
    return Form(common);
  return getPreferred(isa<Constant>(first) ? second : first);
}

Form Extensions::getPreferred(Value *value) const {
  auto leader = webs.findLeader(value);
  return leader != webs.member_end() && votesForSign.lookup(*leader) > 0
             ? WithSign
             : WithZeros;
}

Forms Extensions::getForms(Value *value) const {
  if (isa<Constant>(value))
    return Either;
  Forms known =
      isa<Instruction>(value) ? forms.lookup_or(value, Either) : WithZeros;
  return known != Dirty && nonNegative.contains(value) ? Either : known;
}

Forms Extensions::computeForms(Instruction *instruction) const {
  if (isa<LoadInst>(instruction))
    return is_contained({8U, 16U, 32U},
                        instruction->getType()->getIntegerBitWidth())
               ? getPreferred(instruction)
               : WithZeros;
  if (!isWidened(instruction))
    return WithZeros;
  if (isa<PHINode>(instruction) && !passivePhis.contains(instruction))
    return getPreferred(instruction);
  if (carelessShifts.contains(instruction)) {
    Forms own =
        instruction->getOpcode() == Instruction::LShr ? WithZeros : WithSign;
    return own & getForms(instruction->getOperand(0));
  }

  switch (instruction->getOpcode()) {
  case Instruction::ZExt:
    return Either;
  case Instruction::LShr:
  case Instruction::UDiv:
  case Instruction::URem:
    return WithZeros;
  case Instruction::AShr:
  case Instruction::SDiv:
  case Instruction::SExt:
  case Instruction::SRem:
    return WithSign;
  case Instruction::Trunc: {
    Value *source = instruction->getOperand(0);
    return (isNarrow(source) ? getForms(source) : Either) &
           ((instruction->hasNoUnsignedWrap() ? WithZeros : Dirty) |
            (instruction->hasNoSignedWrap() ? WithSign : Dirty));
  }
  default:
    break;
  }
  if (isAbsolute(instruction))
    return WithZeros;
  if (isa<MinMaxIntrinsic>(instruction))
    return getNeeded(instruction->getOperandUse(0));

  Forms kept = getKeptForms(instruction);
  Forms some = Dirty;
  for (Value *operand :
       make_filter_range(instruction->operand_values(), isNarrow)) {
    // A negative constant is given in one form only.
    auto *number = dyn_cast<Constant>(operand);
    Forms own = number && !nonNegative.contains(number)
                    ? Forms(getConstantForm(instruction))
                    : getForms(operand);
    kept &= own;
    some |= own;
    if (instruction->isShift())
      break;
  }
  return instruction->getOpcode() == Instruction::And
             ? kept | (some & WithZeros)
             : kept;
}

Form Extensions::getConstantForm(Instruction *user) const {
  // Subtracting a small number is cheaper than adding a large one.
  return isa<OverflowingBinaryOperator>(user) ? WithSign : getPreferred(user);
}

uint64_t Extensions::getFrequency(const Use &use) const {
  auto *phi = dyn_cast<PHINode>(use.getUser());
  BasicBlock *block = cast<Instruction>(use.getUser())->getParent();
  uint64_t own = frequencies.getBlockFreq(block).getFrequency();
  return phi ? std::min(own,
                        frequencies.getBlockFreq(phi->getIncomingBlock(use))
                            .getFrequency())
             : own;
}

/// Values that pass their form on to each other are a web.
void Extensions::choosePreferences() {
  for (Instruction *instruction : order) {
    Value *first = isNarrow(instruction) ? instruction : nullptr;
    if (first)
      webs.insert(first);
    if (getKeptForms(instruction) == Dirty && !comparesOperands(instruction))
      continue;
    for (Value *operand : instruction->operand_values()) {
      if (isNarrow(operand) && !isa<Constant>(operand))
        webs.unionSets(first = first ? first : operand, operand);
      if (instruction->isShift())
        break;
    }
  }

  // Zeros take one instruction, and the sign two.
  auto vote = [&](Value *value, Forms only, uint64_t frequency) {
    if (!isa<Constant>(value) && !nonNegative.contains(value))
      votesForSign[webs.getOrInsertLeaderValue(value)] +=
          static_cast<double>(frequency) * (only == WithSign    ? 2
                                            : only == WithZeros ? -1
                                                                : 0);
  };
  for (Instruction *instruction : order) {
    for (Use &use : instruction->operands())
      if (isNarrow(use))
        vote(use, getAccepted(use), getFrequency(use));
    // A signed sum that is compared stays clean only with its sign.
    if (getKeptForms(instruction) == WithSign)
      votesForSign[webs.getLeaderValue(instruction)] +=
          0.5 *
          static_cast<double>(getFrequency(instruction->getOperandUse(0)));
  }
}

/// Forms only ever shrink from round to round, from the best that can be hoped.
void Extensions::computeAllForms() {
  forms.clear();
  for (bool hasChanged = true; std::exchange(hasChanged, false);) {
    for (Instruction *instruction : make_filter_range(order, isNarrow)) {
      Forms found = computeForms(instruction);
      auto [known, isNew] = forms.try_emplace(instruction, Either);
      hasChanged |= (known->second & ~found) != 0;
      known->second &= found;
    }
  }
}

void Extensions::computeNeeds() {
  needs.clear();
  // Twice, for the values that go round a loop.
  for (unsigned round = 0; round < 2; ++round) {
    for (Instruction *user : reverse(order)) {
      bool passesOn =
          isNarrow(user) && (getKeptForms(user) & getForms(user)) != Dirty;
      for (Use &use : user->operands()) {
        if (!isNarrow(use) || isa<Constant>(use))
          continue;
        uint64_t need = getAccepted(use) != Dirty ? getFrequency(use)
                        : passesOn
                            ? std::min(needs.lookup(user), getFrequency(use))
                            : 0;
        needs[use] = std::max(needs.lookup(use), need);
      }
    }
  }
}

bool Extensions::isOftenNeeded(Instruction *value) const {
  return needs.lookup(value) >=
         frequencies.getBlockFreq(value->getParent()).getFrequency();
}

bool Extensions::isWorthCleaning(PHINode *phi) const {
  uint64_t cost = 0;
  for (Use &incoming : phi->incoming_values()) {
    if (getForms(incoming) & getPreferred(phi))
      continue;
    bool isExtendedAnyway = any_of(incoming->uses(), [&](Use &other) {
      return getAccepted(other) != Dirty &&
             getFrequency(other) >= getFrequency(incoming);
    });
    if (!isExtendedAnyway)
      cost = SaturatingAdd(cost, getFrequency(incoming));
  }
  return cost <= needs.lookup(phi);
}

Extensions::Extensions(ArrayRef<Instruction *> order,
                       const BlockFrequencyInfo &frequencies)
    : order(order), frequencies(frequencies) {
  for (Instruction *instruction : order) {
    const DataLayout &layout = instruction->getDataLayout();
    for (Value *operand : instruction->operand_values())
      if (auto *number = dyn_cast<ConstantInt>(operand);
          number && !number->isNegative())
        nonNegative.insert(number);
    if (!isNarrow(instruction))
      continue;
    if (isKnownNonNegative(instruction, layout))
      nonNegative.insert(instruction);
    if (isCarelessShift(instruction))
      carelessShifts.insert(instruction);
  }
  choosePreferences();

  for (unsigned round = 0;; ++round) {
    computeAllForms();
    computeNeeds();
    size_t count = passivePhis.size();
    for (Instruction *instruction : make_filter_range(order, isNarrow))
      if (auto *phi = dyn_cast<PHINode>(instruction);
          phi && round < kMaxRounds && !isWorthCleaning(phi))
        passivePhis.insert(phi);
    if (passivePhis.size() == count)
      return;
  }
}
