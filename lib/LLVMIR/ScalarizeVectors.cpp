//===- ScalarizeVectors.cpp - Vectors, an element at a time ---------------===//

#include "LLVMIR/Instructions.h"
#include "LLVMIR/Rewrites.h"

#include "llvm/Analysis/TargetLibraryInfo.h"
#include "llvm/Analysis/TargetTransformInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/PassInstrumentation.h"
#include "llvm/Transforms/Scalar/DCE.h"
#include "llvm/Transforms/Scalar/ScalarizeMaskedMemIntrin.h"
#include "llvm/Transforms/Scalar/Scalarizer.h"
#include "llvm/Transforms/Utils/LoopUtils.h"

using namespace llvm;
using namespace prev;

/// Returns how far an element is from the low end of the vector's bits.
static uint64_t getShift(FixedVectorType *type, uint64_t lane,
                         const DataLayout &layout) {
  return layout.getTypeSizeInBits(type->getElementType()) *
         (layout.isBigEndian() ? type->getNumElements() - 1 - lane : lane);
}

static Value *castThroughBits(IRBuilderBase &builder, Value *value, Type *type,
                              const DataLayout &layout) {
  Type *whole = builder.getIntNTy(layout.getTypeSizeInBits(type));
  Value *bits = ConstantInt::get(whole, 0);
  if (auto *from = dyn_cast<FixedVectorType>(value->getType())) {
    for (uint64_t lane = 0; lane < from->getNumElements(); ++lane)
      bits = builder.CreateOr(
          builder.CreateShl(
              reinterpret(builder, builder.CreateExtractElement(value, lane),
                          whole),
              getShift(from, lane, layout)),
          bits);
  } else {
    bits = reinterpret(builder, value, whole);
  }

  auto *to = dyn_cast<FixedVectorType>(type);
  if (!to)
    return reinterpret(builder, bits, type);
  Value *result = PoisonValue::get(to);
  for (uint64_t lane = 0; lane < to->getNumElements(); ++lane)
    result = builder.CreateInsertElement(
        result,
        reinterpret(builder,
                    builder.CreateLShr(bits, getShift(to, lane, layout)),
                    to->getElementType()),
        lane);
  return result;
}

/// Returns null for any other intrinsic.
static Value *reduce(IRBuilderBase &builder, IntrinsicInst *intrinsic) {
  Intrinsic::ID id = intrinsic->getIntrinsicID();
  if (!Intrinsic::getBaseName(id).starts_with("llvm.vector.reduce."))
    return nullptr;
  Value *vector = intrinsic->getArgOperand(intrinsic->arg_size() - 1);
  Value *total =
      intrinsic->arg_size() > 1 ? intrinsic->getArgOperand(0) : nullptr;
  unsigned opcode = getArithmeticReductionInstruction(id);
  for (uint64_t lane :
       seq(cast<FixedVectorType>(vector->getType())->getNumElements())) {
    Value *next = builder.CreateExtractElement(vector, lane);
    total =
        !total ? next
        : Instruction::isBinaryOp(opcode)
            ? builder.CreateBinOp(Instruction::BinaryOps(opcode), total, next)
            : builder.CreateBinaryIntrinsic(getMinMaxReductionIntrinsicOp(id),
                                            total, next);
  }
  return total;
}

/// Elements of less than a byte are packed in memory.
static void accessAsBits(Instruction *access) {
  IRBuilder<> builder(access);
  const DataLayout &layout = access->getDataLayout();
  Type *type = getLoadStoreType(access);
  Type *whole = builder.getIntNTy(layout.getTypeSizeInBits(type));
  if (auto *load = dyn_cast<LoadInst>(access))
    return replace(load,
                   castThroughBits(builder,
                                   builder.CreateAlignedLoad(
                                       whole, load->getPointerOperand(),
                                       load->getAlign(), load->isVolatile()),
                                   type, layout));
  access->setOperand(
      0, castThroughBits(builder, access->getOperand(0), whole, layout));
}

/// Expands what LLVM's scalariser leaves.
static void expand(Instruction *instruction) {
  IRBuilder<> builder(instruction);
  const DataLayout &layout = instruction->getDataLayout();
  if (auto *intrinsic = dyn_cast<IntrinsicInst>(instruction)) {
    if (Value *total = reduce(builder, intrinsic))
      replace(intrinsic, total);
  } else if (isa<LoadInst, StoreInst>(instruction)) {
    Type *type = getLoadStoreType(instruction);
    if (type->isVectorTy() &&
        (instruction->isVolatile() ||
         !layout.typeSizeEqualsStoreSize(type->getScalarType())))
      accessAsBits(instruction);
  } else if (auto *cast = dyn_cast<BitCastInst>(instruction);
             cast && (cast->getSrcTy()->isVectorTy() ||
                      cast->getDestTy()->isVectorTy())) {
    replace(cast, castThroughBits(builder, cast->getOperand(0),
                                  cast->getDestTy(), layout));
  }
}

void prev::scalarizeVectors(Module &module) {
  FunctionAnalysisManager analyses;
  analyses.registerPass([] { return DominatorTreeAnalysis(); });
  analyses.registerPass([] { return PassInstrumentationAnalysis(); });
  analyses.registerPass([] { return TargetIRAnalysis(); });
  analyses.registerPass([] { return TargetLibraryAnalysis(); });
  ScalarizerPassOptions options;
  options.ScalarizeLoadStore = true;
  FunctionPassManager passes;
  passes.addPass(ScalarizerPass(options));
  passes.addPass(DCEPass());

  auto isVector = [](Value *value) { return value->getType()->isVectorTy(); };
  for (Function &function : module) {
    if (none_of(instructions(function), [&](Instruction &instruction) {
          return isVector(&instruction) ||
                 any_of(instruction.operand_values(), isVector);
        }))
      continue;
    ScalarizeMaskedMemIntrinPass().run(function, analyses);
    for_each(collect(function), expand);
    analyses.invalidate(function, PreservedAnalyses::none());
    passes.run(function, analyses);
  }
}
