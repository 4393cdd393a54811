//===- WideVectors.cpp - A second version of vector loops -----------------===//

#include "Target/Native/WideVectors.h"
#include "Support/Symbols.h"

#include "llvm/Analysis/LoopInfo.h"
#include "llvm/Analysis/ScalarEvolutionExpressions.h"
#include "llvm/IR/DebugInfoMetadata.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/Module.h"
#include "llvm/Transforms/Utils/BasicBlockUtils.h"
#include "llvm/Transforms/Utils/Cloning.h"

using namespace llvm;
using namespace prev;

/// Each copy is optimised and compiled too.
constexpr unsigned kMaxCopiedInstructions = 6000;
constexpr unsigned kMinTurns = 16;

/// In the answer of glibc's function for CPUID's leaf 7, this bit of this byte
/// says that both the processor and the system allow AVX2.
constexpr StringLiteral kFeatureFunction = "__x86_get_cpuid_feature_leaf";
constexpr unsigned kLeafIndex = 1, kFeatureByte = 20, kFeatureMask = 1 << 5;

/// Returns true for a counted loop that computes on rows of cells.
static bool mayBeVectorised(Loop *loop, ScalarEvolution &evolution) {
  unsigned turns = evolution.getSmallConstantMaxTripCount(loop);
  if (!loop->isInnermost() || !loop->getExitingBlock() ||
      !evolution.hasLoopInvariantBackedgeTakenCount(loop) ||
      (turns > 0 && turns < kMinTurns))
    return false;
  bool hasRow = false;
  for (BasicBlock *block : loop->blocks()) {
    for (Instruction &each : *block) {
      if (each.isIntDivRem() ||
          (isa<CallBase>(each) && each.mayReadOrWriteMemory()))
        return false;
      Value *address = getLoadStorePointerOperand(&each);
      if (!address ||
          evolution.isLoopInvariant(evolution.getSCEV(address), loop))
        continue;
      const auto *row = dyn_cast<SCEVAddRecExpr>(evolution.getSCEV(address));
      const auto *step =
          row ? dyn_cast<SCEVConstant>(row->getStepRecurrence(evolution))
              : nullptr;
      if (!step || step->getAPInt().abs() !=
                       each.getDataLayout()
                           .getTypeStoreSize(getLoadStoreType(&each))
                           .getKnownMinValue())
        return false;
      hasRow = true;
    }
  }
  return hasRow;
}

static IRBuilder<> atStartOf(Function &function) {
  BasicBlock &entry = function.getEntryBlock();
  return {&entry, entry.getFirstNonPHIOrDbgOrAlloca()};
}

static void forwardToCopy(Function &function, GlobalVariable *hasWideVectors) {
  ValueToValueMapTy mapping;
  Function *copy = CloneFunction(&function, mapping);
  copy->setName(function.getName() + ".avx2");
  copy->setLinkage(GlobalValue::InternalLinkage);
  copy->addFnAttr("target-features", "+avx2");

  IRBuilder<> builder = atStartOf(function);
  Value *isWide = builder.CreateIsNotNull(
      builder.CreateLoad(builder.getInt8Ty(), hasWideVectors));
  Instruction *end = SplitBlockAndInsertIfThen(isWide, builder.GetInsertPoint(),
                                               /*Unreachable=*/true);
  builder.SetInsertPoint(end);
  if (DISubprogram *scope = function.getSubprogram())
    builder.SetCurrentDebugLocation(
        DILocation::get(function.getContext(), 0, 0, scope));
  CallInst *call = builder.CreateCall(
      copy, to_vector_of<Value *>(make_pointer_range(function.args())));
  call->setCallingConv(function.getCallingConv());
  call->setTailCall();
  if (call->getType()->isVoidTy())
    builder.CreateRetVoid();
  else
    builder.CreateRet(call);
  end->eraseFromParent();
}

/// A copy must be able to take the function's place.
static bool canBeCopied(Function &function) {
  // Vectors are passed in other registers with AVX.
  auto passesVectors = [](Instruction &each) {
    return isa<CallBase>(each) && !isa<IntrinsicInst>(each) &&
           (!(each.getType()->isVoidTy() || each.getType()->isIntOrPtrTy()) ||
            any_of(each.operand_values(), [](Value *operand) {
              return !operand->getType()->isIntOrPtrTy();
            }));
  };
  return none_of(instructions(function), passesVectors) &&
         !function.isDeclarationForLinker() && !function.hasOptNone() &&
         !function.isVarArg() &&

         all_of(function.args(),
                [](Argument &argument) {
                  return argument.getType()->isIntOrPtrTy() &&
                         !argument.hasPassPointeeByValueCopyAttr();
                }) &&
         !function.getReturnType()->isVectorTy() &&
         !function.getReturnType()->isAggregateType();
}

PreservedAnalyses AddWideVersions::run(Module &module,
                                       ModuleAnalysisManager &analyses) {
  Function *entry = module.getFunction(kEntrySymbol);
  if (!entry || entry->isDeclaration() ||
      module.getNamedValue(kFeatureFunction))
    return PreservedAnalyses::all();
  FunctionAnalysisManager &local =
      analyses.getResult<FunctionAnalysisManagerModuleProxy>(module)
          .getManager();
  SmallVector<Function *> chosen;
  unsigned copied = 0;
  for (Function &function : make_filter_range(module, canBeCopied)) {
    unsigned size = function.getInstructionCount();
    if (copied + size <= kMaxCopiedInstructions &&
        any_of(local.getResult<LoopAnalysis>(function).getLoopsInPreorder(),
               [&](Loop *loop) {
                 return mayBeVectorised(
                     loop, local.getResult<ScalarEvolutionAnalysis>(function));
               })) {
      chosen.push_back(&function);
      copied += size;
    }
  }
  if (chosen.empty())
    return PreservedAnalyses::all();

  Type *byte = Type::getInt8Ty(module.getContext());
  auto *flag = new GlobalVariable(module, byte, /*isConstant=*/false,
                                  GlobalValue::InternalLinkage,
                                  Constant::getNullValue(byte), "prev.hasAVX2");
  for (Function *function : chosen)
    forwardToCopy(*function, flag);
  // To the other functions the flag is a constant, on which nothing depends.
  entry->setMemoryEffects(MemoryEffects::unknown());

  IRBuilder<> builder = atStartOf(*entry);
  Value *leaf = builder.CreateCall(
      module.getOrInsertFunction(kFeatureFunction, builder.getPtrTy(),
                                 builder.getInt32Ty()),
      builder.getInt32(kLeafIndex));
  Value *features = builder.CreateLoad(
      byte, builder.CreateConstGEP1_32(byte, leaf, kFeatureByte));
  builder.CreateStore(builder.CreateAnd(features, kFeatureMask), flag);
  return PreservedAnalyses::none();
}
