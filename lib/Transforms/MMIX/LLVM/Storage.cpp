//===- Storage.cpp - Slots of varying size, and awkward data --------------===//

#include "LLVMIR/Instructions.h"
#include "LLVMIR/MemoryClasses.h"
#include "Support/Symbols.h"
#include "Transforms/MMIX/LLVMRewrites.h"
#include "runtime/MMIXHeap.h"

#include "llvm/IR/IntrinsicInst.h"

using namespace llvm;
using namespace prev;

constexpr StringLiteral kTopSymbol = "prev.varyingStack";

/// A second stack lets every frame keep its size, so that none needs a frame
/// pointer. It grows downward from where the heap starts.
static GlobalVariable *getTop(Module &module) {
  IntegerType *word = Type::getInt64Ty(module.getContext());
  return module.getOrInsertGlobal(kTopSymbol, word, [&] {
    return new GlobalVariable(
        module, word, /*isConstant=*/false, GlobalValue::InternalLinkage,
        ConstantInt::get(word, kMMIXHeapStart), kTopSymbol);
  });
}

static void allocate(AllocaInst *slot, GlobalVariable *top) {
  IRBuilder<> builder(slot);
  Type *word = top->getValueType();
  Value *size =
      builder.CreateMul(builder.CreateZExtOrTrunc(slot->getArraySize(), word),
                        builder.getInt64(slot->getDataLayout().getTypeAllocSize(
                            slot->getAllocatedType())));
  Value *start =
      builder.CreateAnd(builder.CreateSub(builder.CreateLoad(word, top), size),
                        -std::max(slot->getAlign(), Align(8)).value());
  builder.CreateStore(start, top);
  for (User *user : make_early_inc_range(slot->users()))
    if (cast<Instruction>(user)->isLifetimeStartOrEnd())
      cast<Instruction>(user)->eraseFromParent();
  replace(slot, builder.CreateIntToPtr(start, slot->getType()));
}

void mmix::moveVaryingSlots(Function &function) {
  auto slots =
      filter_to_vector(collect<AllocaInst>(function), [](AllocaInst *slot) {
        return !slot->isStaticAlloca();
      });
  if (slots.empty())
    return;
  GlobalVariable *top = getTop(*function.getParent());
  IRBuilder<> builder(&function.getEntryBlock().front());
  Value *atEntry = builder.CreateLoad(top->getValueType(), top);
  for (AllocaInst *slot : slots)
    allocate(slot, top);

  for (Instruction *instruction : collect(function)) {
    auto *intrinsic = dyn_cast<IntrinsicInst>(instruction);
    Intrinsic::ID id = intrinsic ? intrinsic->getIntrinsicID() : 0;
    builder.SetInsertPoint(instruction);
    if (isa<ReturnInst>(instruction)) {
      builder.CreateStore(atEntry, top);
    } else if (id == Intrinsic::stacksave) {
      replace(intrinsic, builder.CreateLoad(intrinsic->getType(), top));
    } else if (id == Intrinsic::stackrestore) {
      builder.CreateStore(intrinsic->getArgOperand(0), top);
      replace(intrinsic, nullptr);
    }
  }
}

/// The assembler can put an address into an aligned octa, and can add a number
/// to one of data.
static bool isAwkward(Constant *leaf, uint64_t offset,
                      const DataLayout &layout) {
  if (isa<ConstantData>(leaf))
    return false;
  if (offset % 8 != 0 || layout.getTypeStoreSize(leaf->getType()) != 8)
    return true;
  if (isa<PtrToIntOperator>(leaf))
    leaf = cast<Constant>(leaf->getOperand(0));
  if (!leaf->getType()->isPointerTy())
    return true;
  if (Operator::getOpcode(leaf) == Instruction::IntToPtr)
    return !isa<ConstantInt>(leaf->getOperand(0));
  APInt addend(64, 0);
  Value *base = leaf->stripAndAccumulateConstantOffsets(layout, addend, true);
  return !isa<GlobalVariable, ConstantPointerNull>(base) &&
         !isa<Function>(leaf);
}

static Constant *withoutAwkward(Constant *contents, uint64_t offset,
                                const DataLayout &layout) {
  auto *aggregate = dyn_cast<ConstantAggregate>(contents);
  if (!aggregate)
    return isAwkward(contents, offset, layout)
               ? Constant::getNullValue(contents->getType())
               : contents;
  auto *record = dyn_cast<StructType>(contents->getType());
  SmallVector<Constant *> parts;
  for (Use &part : aggregate->operands())
    parts.push_back(withoutAwkward(
        cast<Constant>(part),
        offset +
            (record ? layout.getStructLayout(record)->getElementOffset(
                          parts.size())
                    : parts.size() * layout.getTypeAllocSize(part->getType())),
        layout));
  if (auto *array = dyn_cast<ArrayType>(contents->getType()))
    return ConstantArray::get(array, parts);
  return record ? ConstantStruct::get(record, parts)
                : ConstantVector::get(parts);
}

void mmix::deferAwkwardContents(Module &module) {
  Function *start = module.getFunction(kStartSymbol);
  if (!start || start->isDeclaration())
    return;
  const DataLayout &layout = module.getDataLayout();
  IRBuilder<> builder(&*start->getEntryBlock().getFirstInsertionPt());
  for (GlobalVariable &global : module.globals()) {
    if (!global.hasInitializer())
      continue;
    Constant *contents = global.getInitializer();
    Constant *plain = withoutAwkward(contents, 0, layout);
    if (plain == contents)
      continue;
    forEachLeaf(contents, layout, [&](Constant *leaf, uint64_t offset) {
      if (isAwkward(leaf, offset, layout))
        builder.CreateAlignedStore(leaf, offsetBy(builder, &global, offset),
                                   commonAlignment(Align(8), offset));
    });
    global.setConstant(false);
    global.setInitializer(plain);
  }
}
