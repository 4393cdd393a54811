//===- Unwinding.cpp - longjmp and exceptions as plain returns ------------===//
//
// Frames on MMIX's register stack can be left only one by one. So `longjmp` and
// `throw` set a flag and return, and each call that may lead to one is followed
// by a test of that flag. The rest of the compiler then sees only ordinary
// code. runtime/libc/Unwinding.c has the other half.
//
//===----------------------------------------------------------------------===//

#include "LLVMIR/Instructions.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"

#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/MDBuilder.h"
#include "llvm/Transforms/Utils/BasicBlockUtils.h"
#include "llvm/Transforms/Utils/Local.h"

using namespace llvm;
using namespace prev;

namespace {

class Unwinder {
public:
  Unwinder(Module &module, GlobalVariable *flag);
  void run();

private:
  void add(Function *function);
  bool mayUnwind(CallInst *call) const;
  void addChecks(Function &function);
  BasicBlock *createLanding(Function &function, ArrayRef<CallInst *> marks,
                            BasicBlock *exit);

  Module &module;
  GlobalVariable *flag;
  /// The functions that may return with the flag set.
  SetVector<Function *> unwinding;
  bool unwindsThroughPointers = false;
};

} // namespace

void Unwinder::add(Function *function) {
  // Without `longjmp`, nothing gets past the function that catches.
  if (function && (function->getName() != kAttemptSymbol ||
                   module.getFunction(kJumpSymbol)))
    unwinding.insert(function);
}

Unwinder::Unwinder(Module &module, GlobalVariable *flag)
    : module(module), flag(flag) {
  add(module.getFunction(kJumpSymbol));
  // If nothing catches, an exception ends the program where it is thrown.
  if (module.getFunction(kAttemptSymbol))
    add(module.getFunction(kThrowSymbol));
  for (size_t done = 0; done < unwinding.size(); ++done) {
    Function *callee = unwinding[done];
    for (Use &use : callee->uses())
      if (auto *call = dyn_cast<CallInst>(use.getUser());
          call && call->isCallee(&use))
        add(call->getFunction());
    if (callee->hasAddressTaken() &&
        !std::exchange(unwindsThroughPointers, true))
      for (CallInst *call : collect<CallInst>(module))
        if (!call->getCalledFunction())
          add(call->getFunction());
  }
}

bool Unwinder::mayUnwind(CallInst *call) const {
  Function *callee = call->getCalledFunction();
  return callee ? unwinding.contains(callee) : unwindsThroughPointers;
}

/// A function that unwinds does return, has an effect, and gives nothing of
/// use.
template <typename FunctionOrCall>
static void dropPromises(FunctionOrCall &function) {
  for (Attribute::AttrKind kind :
       {Attribute::Memory, Attribute::NoReturn, Attribute::Speculatable})
    function.removeFnAttr(kind);
  for (Attribute::AttrKind kind :
       {Attribute::Dereferenceable, Attribute::NoFPClass, Attribute::NonNull,
        Attribute::NoUndef, Attribute::Range})
    function.removeRetAttr(kind);
}

/// Control may come back to an earlier place, where SSA values would not have
/// their latest contents, or no definition. The optimiser promotes them again.
static void keepValuesInMemory(Function &function) {
  for (IntrinsicInst *marker : collect<IntrinsicInst>(function))
    if (marker->isLifetimeStartOrEnd())
      marker->eraseFromParent();
  for (Instruction *instruction : collect(function)) {
    auto *slot = dyn_cast<AllocaInst>(instruction);
    bool isUsedLater = any_of(instruction->users(), [&](User *user) {
      return isa<PHINode>(user) ||
             cast<Instruction>(user)->getParent() != instruction->getParent();
    });
    if (isUsedLater && !(slot && slot->isStaticAlloca()))
      DemoteRegToStack(*instruction);
  }
  for (PHINode *phi : collect<PHINode>(function))
    DemotePHIToStack(phi);
}

/// Returns a block that goes on after the `setjmp` that is jumped to, if that
/// was called in this frame, and else to `exit`.
BasicBlock *Unwinder::createLanding(Function &function,
                                    ArrayRef<CallInst *> marks,
                                    BasicBlock *exit) {
  IRBuilder<> builder(&function.getEntryBlock().front());
  // The address of the result also tells this frame from all others.
  Value *result = createSlot(builder, builder.getInt32Ty(), Align(4));
  SmallVector<BasicBlock *> resumed;
  for (CallInst *mark : marks) {
    builder.SetInsertPoint(mark);
    builder.CreateStore(builder.getInt32(0), result);
    mark->setArgOperand(1, result);
    mark->setArgOperand(2, builder.getInt64(resumed.size() + 1));
    resumed.push_back(SplitBlock(mark->getParent(), mark->getNextNode()));
    builder.SetInsertPoint(&resumed.back()->front());
    mark->replaceAllUsesWith(builder.CreateLoad(mark->getType(), result));
  }
  keepValuesInMemory(function);

  auto *landing = BasicBlock::Create(module.getContext(), "", &function);
  builder.SetInsertPoint(landing);
  SwitchInst *choice = builder.CreateSwitch(
      builder.CreateCall(module.getFunction(kLandSymbol), result), exit);
  for (auto [index, block] : enumerate(resumed))
    choice->addCase(builder.getInt64(index + 1), block);
  return landing;
}

void Unwinder::addChecks(Function &function) {
  Function *setjmp = module.getFunction(kSetJumpSymbol);
  SmallVector<CallInst *> marks, calls;
  for (CallInst *call : collect<CallInst>(function)) {
    if (setjmp && call->getCalledFunction() == setjmp)
      marks.push_back(call);
    else if (mayUnwind(call))
      calls.push_back(call);
  }
  if (calls.empty() && marks.empty())
    return;

  auto *exit = BasicBlock::Create(module.getContext(), "", &function);
  Type *type = function.getReturnType();
  ReturnInst::Create(module.getContext(),
                     type->isVoidTy() ? nullptr : Constant::getNullValue(type),
                     exit);
  if (!marks.empty()) {
    // A slot that stays in the entry block is made only once.
    for (AllocaInst *slot : collect<AllocaInst>(function))
      if (slot->isStaticAlloca() && slot != &function.getEntryBlock().front())
        slot->moveBefore(function.getEntryBlock().begin());
    exit = createLanding(function, marks, exit);
  }

  for (CallInst *call : calls) {
    dropPromises(*call);
    if (marks.empty() && isa<ReturnInst>(call->getNextNode()))
      continue;
    BasicBlock *block = call->getParent();
    BasicBlock *rest = SplitBlock(block, call->getNextNode());
    block->getTerminator()->eraseFromParent();
    IRBuilder<> builder(block);
    builder.SetCurrentDebugLocation(call->getDebugLoc());
    builder.CreateCondBr(
        builder.CreateIsNotNull(builder.CreateLoad(flag->getValueType(), flag)),
        exit, rest,
        MDBuilder(module.getContext()).createUnlikelyBranchWeights());
  }
}

void Unwinder::run() {
  for (Function *function : unwinding)
    dropPromises(*function);
  for (Function &function : module)
    if (!function.isDeclaration() && function.getName() != kAttemptSymbol)
      addChecks(function);
}

void prev::lowerUnwinding(Module &module) {
  if (GlobalVariable *flag = module.getNamedGlobal(kUnwindingSymbol))
    Unwinder(module, flag).run();
}
