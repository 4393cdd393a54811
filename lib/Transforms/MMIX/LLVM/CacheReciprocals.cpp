//===- CacheReciprocals.cpp - Divide by multiplying, next time ------------===//
//
// A division takes 60 oops and more. With the reciprocal of the divisor it
// takes two products and a correction, about 30 in all. No analysis can tell
// that a divisor will stay the same, so each division compares it with the one
// that it knows, and loses some 8 oops when that fails.
//
//===----------------------------------------------------------------------===//

#include "Transforms/MMIX/LLVMRewrites.h"

#include "llvm/Analysis/LoopInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/MDBuilder.h"
#include "llvm/IR/Module.h"

using namespace llvm;

/// Each takes some forty instructions, and has blocks of its own.
constexpr size_t kMaxDivisions = 64;

/// Looks through the guard against -1, and through changes of width.
static Value *getSource(Value *divisor) {
  while (true) {
    auto *choice = dyn_cast<SelectInst>(divisor);
    if (choice && isa<Constant>(choice->getTrueValue()))
      divisor = choice->getFalseValue();
    else if (isa<CastInst, FreezeInst>(divisor))
      divisor = cast<Instruction>(divisor)->getOperand(0);
    else
      return divisor;
  }
}

static GlobalVariable *getLoadedGlobal(Value *value) {
  auto *load = dyn_cast<LoadInst>(value);
  return load ? dyn_cast<GlobalVariable>(load->getPointerOperand()) : nullptr;
}

static bool seldomChanges(Value *divisor, const Loop *loop) {
  // A loop that has been unrolled leaves a row of divisions.
  constexpr unsigned kMinRow = 8;
  Value *source = getSource(divisor);
  if (isa<Constant>(source))
    return false;
  return getLoadedGlobal(source) ||
         (loop ? loop->isLoopInvariant(source) : isa<Argument>(source)) ||
         (divisor->hasNUsesOrMore(kMinRow) &&
          count_if(divisor->users(), [&](User *user) {
            return cast<Instruction>(user)->isIntDivRem() &&
                   user->getOperand(1) == divisor;
          }) >= kMinRow);
}

namespace {

/// A quotient and a remainder of the same operands in one block come together.
struct Division {
  Instruction *first;
  Instruction *twin = nullptr;
};

/// The last divisor, the one that has a reciprocal, and that reciprocal.
struct Cache {
  explicit Cache(Module &module);

  GlobalVariable *last, *known, *reciprocal;
};

class Rewriter {
public:
  Rewriter(Instruction *division, Cache cache);

  /// Returns the quotient and the remainder.
  std::pair<Value *, Value *> run();

private:
  using Results = std::pair<Value *, Value *>;

  BasicBlock *createBlock() {
    return BasicBlock::Create(builder.getContext(), "", done->getParent(),
                              done);
  }
  /// Goes on where a likely condition holds, and returns the other way.
  BasicBlock *expect(Value *condition);
  Results multiply(Value *dividend, Value *divisor);
  void finish(Results results);

  Instruction *division;
  IRBuilder<> builder;
  Type *word;
  bool isSigned;
  BasicBlock *done;
  PHINode *quotient, *remainder;
  Cache cache;
};

} // namespace

static bool givesQuotient(Instruction *division) {
  return is_contained({Instruction::SDiv, Instruction::UDiv},
                      division->getOpcode());
}

static bool isSignedDivision(Instruction *division) {
  return is_contained({Instruction::SDiv, Instruction::SRem},
                      division->getOpcode());
}

Cache::Cache(Module &module) {
  Type *word = Type::getInt64Ty(module.getContext());
  for (GlobalVariable **cell : {&last, &known, &reciprocal}) {
    *cell = new GlobalVariable(module, word, /*isConstant=*/false,
                               GlobalValue::InternalLinkage,
                               Constant::getNullValue(word), "prev.divisor");
    (*cell)->setAlignment(Align(8));
  }
}

Rewriter::Rewriter(Instruction *division, Cache cache)
    : division(division), builder(division), word(builder.getInt64Ty()),
      isSigned(isSignedDivision(division)), cache(cache) {
  BasicBlock *start = division->getParent();
  done = start->splitBasicBlock(division);
  builder.SetInsertPoint(division);
  quotient = builder.CreatePHI(word, 2);
  remainder = builder.CreatePHI(word, 2);
  start->getTerminator()->eraseFromParent();
  builder.SetInsertPoint(start);
}

BasicBlock *Rewriter::expect(Value *condition) {
  BasicBlock *other = createBlock(), *next = createBlock();
  builder.CreateCondBr(
      condition, next, other,
      MDBuilder(builder.getContext()).createBranchWeights(19, 1));
  builder.SetInsertPoint(next);
  return other;
}

void Rewriter::finish(Results results) {
  quotient->addIncoming(results.first, builder.GetInsertBlock());
  remainder->addIncoming(results.second, builder.GetInsertBlock());
  builder.CreateBr(done);
}

/// The reciprocal is (2^64 - 1) / d, rounded down, so the upper half of the
/// product is the quotient or one less.
Rewriter::Results Rewriter::multiply(Value *dividend, Value *divisor) {
  Type *wide = builder.getInt128Ty();
  Value *product = builder.CreateMul(
      builder.CreateZExt(dividend, wide),
      builder.CreateZExt(builder.CreateLoad(word, cache.reciprocal), wide));
  Value *guess = builder.CreateTrunc(builder.CreateLShr(product, 64), word);
  Value *left = builder.CreateSub(dividend, builder.CreateMul(guess, divisor));
  Value *less = builder.CreateSub(left, divisor);
  Value *isShort = builder.CreateICmpSGE(less, builder.getInt64(0));
  return {builder.CreateAdd(guess, builder.CreateZExt(isShort, word)),
          builder.CreateSelect(isShort, less, left)};
}

std::pair<Value *, Value *> Rewriter::run() {
  // The division itself would not have minded poison in the dividend.
  Value *dividend =
      builder.CreateIntCast(division->getOperand(0), word, isSigned);
  if (isSigned)
    dividend = builder.CreateFreeze(dividend);
  Value *divisor =
      builder.CreateIntCast(division->getOperand(1), word, isSigned);
  Value *zero = builder.getInt64(0);
  BasicBlock *unknown = expect(
      builder.CreateICmpEQ(builder.CreateLoad(word, cache.known), divisor));
  BasicBlock *plain =
      isSigned ? expect(builder.CreateICmpSGE(dividend, zero)) : createBlock();
  finish(multiply(dividend, divisor));

  // Only a divisor that comes twice in a row is worth a second division.
  builder.SetInsertPoint(unknown);
  Value *isRepeated =
      builder.CreateICmpEQ(builder.CreateLoad(word, cache.last), divisor);
  builder.CreateStore(divisor, cache.last);
  BasicBlock *learn = createBlock();
  builder.CreateCondBr(
      builder.CreateAnd(isRepeated, builder.CreateICmpSGT(divisor, zero)),
      learn, plain, MDBuilder(builder.getContext()).createBranchWeights(1, 3));
  builder.SetInsertPoint(learn);
  builder.CreateStore(divisor, cache.known);
  builder.CreateStore(
      builder.CreateUDiv(Constant::getAllOnesValue(word), divisor),
      cache.reciprocal);
  builder.CreateBr(plain);

  builder.SetInsertPoint(plain);
  Value *whole = isSigned ? builder.CreateSDiv(dividend, divisor)
                          : builder.CreateUDiv(dividend, divisor);
  finish({whole, isSigned ? builder.CreateSRem(dividend, divisor)
                          : builder.CreateURem(dividend, divisor)});
  builder.SetInsertPoint(division);
  return {builder.CreateTrunc(quotient, division->getType()),
          builder.CreateTrunc(remainder, division->getType())};
}

static SmallVector<Division> findDivisions(Function &function) {
  DominatorTree dominators(function);
  LoopInfo loops(dominators);
  SmallVector<Division> found;
  for (Instruction &each : instructions(function)) {
    if (!each.isIntDivRem() || !each.getType()->isIntegerTy() ||
        each.getType()->getIntegerBitWidth() > 64 ||
        !seldomChanges(each.getOperand(1), loops.getLoopFor(each.getParent())))
      continue;
    Division *open = find_if(found, [&](const Division &other) {
      return !other.twin && other.first->getParent() == each.getParent() &&
             isSignedDivision(other.first) == isSignedDivision(&each) &&
             equal(other.first->operand_values(), each.operand_values());
    });
    if (open != found.end())
      open->twin = &each;
    else if (found.size() < kMaxDivisions)
      found.push_back({&each});
  }
  return found;
}

void prev::mmix::cacheReciprocals(Function &function) {
  // Divisions by the same value learn from one another.
  DenseMap<Value *, Cache> caches;
  for (auto [first, twin] : findDivisions(function)) {
    Value *source = getSource(first->getOperand(1));
    if (GlobalVariable *global = getLoadedGlobal(source))
      source = global;
    Cache cache =
        caches.try_emplace(source, *function.getParent()).first->second;
    auto [quotient, remainder] = Rewriter(first, cache).run();
    for (Instruction *division : {first, twin}) {
      if (!division)
        continue;
      division->replaceAllUsesWith(givesQuotient(division) ? quotient
                                                           : remainder);
      division->eraseFromParent();
    }
  }
}
