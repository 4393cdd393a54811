//===- WidenIntegers.cpp - Narrow integers in whole registers -------------===//

#include "Transforms/MMIX/LLVM/Extensions.h"
#include "Transforms/MMIX/LLVMRewrites.h"

#include "llvm/ADT/PostOrderIterator.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/Transforms/Utils/BasicBlockUtils.h"

using namespace llvm;
using namespace prev::mmix;

namespace {

class Widener {
public:
  Widener(Function &function, const Extensions &extensions)
      : extensions(extensions), builder(function.getContext()),
        word(builder.getInt64Ty()) {}

  void run(ArrayRef<Instruction *> order);

private:
  Value *extend(Value *wide, unsigned width, Form form);
  Value *get(Value *value, Form form);
  Value *get(Use &use);
  Value *rotate(IntrinsicInst *rotation);
  Value *compare(ICmpInst *comparison);
  Value *widen(Instruction *instruction);
  void keep(Instruction *instruction);

  const Extensions &extensions;
  IRBuilder<> builder;
  IntegerType *word;
  /// Each narrow value as it is computed, and in the forms made right after it.
  DenseMap<std::pair<Value *, Forms>, Value *> versions;
  /// The new operands of the instructions that stay narrow.
  SmallVector<std::pair<Use *, Value *>> kept;
};

} // namespace

Value *Widener::extend(Value *wide, unsigned width, Form form) {
  if (form == WithZeros)
    return builder.CreateAnd(wide, maxUIntN(width));
  return builder.CreateAShr(builder.CreateShl(wide, 64 - width), 64 - width);
}

/// Returns a narrow value in a whole register.
Value *Widener::get(Value *value, Form form) {
  if (isa<Constant>(value))
    return builder.CreateIntCast(value, word, form != WithZeros);
  auto *instruction = dyn_cast<Instruction>(value);
  // Instruction selection loads it again with its sign, if that is wanted.
  if (!instruction || !isWidened(instruction))
    return builder.CreateIntCast(
        value, word,
        form == Dirty || extensions.getForms(value) == Either
            ? isa<LoadInst>(value) &&
                  extensions.getPreferred(value) == WithSign &&
                  (extensions.getForms(value) & WithSign)
            : form == WithSign);

  Value *computed = versions.at({value, Dirty});
  if (form == Dirty || (extensions.getForms(value) & form))
    return computed;
  unsigned width = value->getType()->getIntegerBitWidth();
  if (!extensions.isOftenNeeded(instruction))
    return extend(computed, width, form);
  Value *&shared = versions[{value, form}];
  if (!shared) {
    IRBuilderBase::InsertPointGuard guard(builder);
    // The old instruction follows the new ones.
    builder.SetInsertPoint(isa<PHINode>(instruction)
                               ? instruction->getParent()->getFirstInsertionPt()
                               : instruction->getIterator());
    builder.SetCurrentDebugLocation(instruction->getDebugLoc());
    shared = extend(computed, width, form);
  }
  return shared;
}

Value *Widener::get(Use &use) {
  if (!isNarrow(use))
    return use;
  Form form = extensions.getNeeded(use);
  return get(use,
             form == Dirty && isa<Constant>(use)
                 ? extensions.getConstantForm(cast<Instruction>(use.getUser()))
                 : form);
}

/// With the value in both halves, which is one `MOR`, each rotation is a shift.
Value *Widener::rotate(IntrinsicInst *rotation) {
  Value *value = get(rotation->getOperandUse(0));
  Value *high = builder.CreateShl(value, 32);
  Value *twice = builder.CreateOr(high, builder.CreateAnd(value, UINT32_MAX));
  uint64_t count =
      cast<ConstantInt>(rotation->getArgOperand(2))->getZExtValue() % 32;
  return builder.CreateLShr(twice, rotation->getIntrinsicID() == Intrinsic::fshr
                                       ? count
                                       : 32 - count);
}

/// At the top of its register, a dirty value compares as it is.
Value *Widener::compare(ICmpInst *comparison) {
  Value *lhs = comparison->getOperand(0), *rhs = comparison->getOperand(1);
  auto wouldBeExtended = [&](Use &side) {
    return side->hasOneUse() && extensions.getNeeded(side) == WithSign &&
           !(extensions.getForms(side) & WithSign) && !isa<LoadInst>(side);
  };
  if (!wouldBeExtended(comparison->getOperandUse(0)) ||
      !isa<ConstantInt>(rhs)) {
    lhs = get(comparison->getOperandUse(0));
    return builder.CreateICmp(comparison->getPredicate(), lhs,
                              get(comparison->getOperandUse(1)));
  }
  unsigned unused = 64 - lhs->getType()->getIntegerBitWidth();
  return builder.CreateICmp(comparison->getPredicate(),
                            builder.CreateShl(get(lhs, Dirty), unused),
                            builder.CreateShl(get(rhs, Dirty), unused));
}

Value *Widener::widen(Instruction *instruction) {
  if (auto *phi = dyn_cast<PHINode>(instruction))
    return builder.CreatePHI(word, phi->getNumIncomingValues());
  if (auto *comparison = dyn_cast<ICmpInst>(instruction))
    return compare(comparison);
  auto *intrinsic = dyn_cast<IntrinsicInst>(instruction);
  if (intrinsic && intrinsic->arg_size() == 3)
    return rotate(intrinsic);

  auto operands = map_to_vector(instruction->operands(),
                                [&](Use &use) { return get(use); });
  if (intrinsic)
    return builder.CreateBinaryIntrinsic(intrinsic->getIntrinsicID(),
                                         operands[0], operands[1]);
  if (isa<SelectInst>(instruction))
    return builder.CreateSelect(operands[0], operands[1], operands[2], "",
                                instruction);
  if (auto *binary = dyn_cast<BinaryOperator>(instruction))
    return builder.CreateBinOp(binary->getOpcode(), operands[0], operands[1]);
  if (isa<SIToFPInst>(instruction))
    return builder.CreateSIToFP(operands[0], instruction->getType());
  return builder.CreateIntCast(
      operands[0], isNarrow(instruction) ? word : instruction->getType(),
      isa<SExtInst>(instruction));
}

void Widener::keep(Instruction *instruction) {
  for (Use &use : instruction->operands())
    if (auto *source = dyn_cast<Instruction>(use);
        source && isNarrow(source) && isWidened(source))
      kept.emplace_back(
          &use, builder.CreateTrunc(get(use), source->getType(), "",
                                    extensions.getNeeded(use) == WithZeros));
}

void Widener::run(ArrayRef<Instruction *> order) {
  auto widened = filter_to_vector(order, isWidened);
  for (Instruction *instruction : order) {
    builder.SetInsertPoint(instruction);
    if (isWidened(instruction))
      versions[{instruction, Dirty}] = widen(instruction);
    else
      keep(instruction);
  }
  for (Instruction *instruction : widened) {
    auto *old = dyn_cast<PHINode>(instruction);
    if (!old)
      continue;
    auto *phi = cast<PHINode>(versions.at({old, Dirty}));
    for (auto [incoming, block] :
         zip_equal(old->incoming_values(), old->blocks())) {
      builder.SetInsertPoint(block->getTerminator());
      int earlier = phi->getBasicBlockIndex(block);
      phi->addIncoming(
          earlier < 0 ? get(incoming) : phi->getIncomingValue(earlier), block);
    }
  }

  // Until now, the old code has been what the forms were asked of.
  for (auto [use, value] : kept)
    use->set(value);
  DenseMap<Value *, TrackingVH<Value>> results;
  for (Instruction *instruction : widened)
    if (!isNarrow(instruction))
      results.try_emplace(instruction, versions.at({instruction, Dirty}));
  for (Instruction *instruction : widened)
    instruction->replaceAllUsesWith(
        isNarrow(instruction) ? PoisonValue::get(instruction->getType())
                              : &*results.at(instruction));
  for (Instruction *instruction : widened)
    instruction->eraseFromParent();
}

void prev::mmix::widenIntegers(Function &function,
                               const BlockFrequencyInfo &frequencies) {
  EliminateUnreachableBlocks(function);
  SmallVector<Instruction *> order;
  for (BasicBlock *block : ReversePostOrderTraversal<Function *>(&function))
    append_range(order, make_pointer_range(*block));
  if (any_of(order, isWidened))
    Widener(function, Extensions(order, frequencies)).run(order);
}
