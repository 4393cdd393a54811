//===- ByteOrder.cpp - Run a program of the other byte order --------------===//
//
// Where a program can see the order of bytes, memory keeps the program's order,
// and each access reverses them. Objects that are only used in whole, aligned
// cells of one size are left in the machine's order, and cost nothing.
//
//===----------------------------------------------------------------------===//

#include "LLVMIR/Instructions.h"
#include "LLVMIR/MemoryClasses.h"
#include "LLVMIR/Rewrites.h"

#include "llvm/IR/MDBuilder.h"
#include "llvm/IR/PatternMatch.h"
#include "llvm/Transforms/Utils/BasicBlockUtils.h"
#include "llvm/Transforms/Utils/ModuleUtils.h"

using namespace llvm;
using namespace prev;

constexpr uint64_t kCellSize = 8;

//===----------------------------------------------------------------------===//
// Plainer accesses
//===----------------------------------------------------------------------===//

/// Calls `visit` for each scalar in an aggregate, with its position and offset.
static void
forEachScalar(Type *type, const DataLayout &layout,
              function_ref<void(Type *, ArrayRef<unsigned>, uint64_t)> visit,
              SmallVector<unsigned> position = {}, uint64_t offset = 0) {
  if (!type->isAggregateType())
    return visit(type, position, offset);
  auto *record = dyn_cast<StructType>(type);
  uint64_t count =
      record ? record->getNumElements() : type->getArrayNumElements();
  for (position.push_back(0); position.back() < count; ++position.back()) {
    unsigned index = position.back();
    Type *part = ExtractValueInst::getIndexedType(type, index);
    forEachScalar(
        part, layout, visit, position,
        offset + (record
                      ? layout.getStructLayout(record)->getElementOffset(index)
                      : index * layout.getTypeAllocSize(part)));
  }
}

static void splitAggregate(Instruction *access) {
  IRBuilder<> builder(access);
  Type *type = getLoadStoreType(access);
  Value *whole =
      isa<LoadInst>(access) ? PoisonValue::get(type) : access->getOperand(0);
  forEachScalar(type, access->getDataLayout(),
                [&](Type *part, ArrayRef<unsigned> position, uint64_t offset) {
                  Value *place = offsetBy(
                      builder, getLoadStorePointerOperand(access), offset);
                  Align alignment =
                      commonAlignment(getLoadStoreAlignment(access), offset);
                  if (isa<StoreInst>(access))
                    builder.CreateAlignedStore(
                        builder.CreateExtractValue(whole, position), place,
                        alignment, access->isVolatile());
                  else
                    whole = builder.CreateInsertValue(
                        whole,
                        builder.CreateAlignedLoad(part, place, alignment,
                                                  access->isVolatile()),
                        position);
                });
  replace(access, whole);
}

/// ±C reads a byte as the lowest of a word. Returns true if the load is gone.
static bool narrowToByte(LoadInst *load) {
  using namespace PatternMatch;
  auto takesByte = [&](User *user) {
    const APInt *mask = nullptr;
    return (isa<TruncInst>(user) &&
            user->getType()->getIntegerBitWidth() <= 8) ||
           (match(user, m_And(m_Specific(load), m_APInt(mask))) &&
            mask->isIntN(8));
  };
  if (!load->getType()->isIntegerTy(64) || load->isVolatile() ||
      !load->getDataLayout().isLittleEndian() ||
      !all_of(load->users(), takesByte))
    return false;
  IRBuilder<> builder(load);
  Value *byte =
      builder.CreateLoad(builder.getInt8Ty(), load->getPointerOperand());
  replace(load, builder.CreateZExt(byte, load->getType()));
  return true;
}

//===----------------------------------------------------------------------===//
// Reversed accesses
//===----------------------------------------------------------------------===//

/// Returns the integer that covers the bytes of a scalar.
static IntegerType *getStoredType(Type *type, const DataLayout &layout) {
  return IntegerType::get(type->getContext(),
                          layout.getTypeStoreSizeInBits(type));
}

static Value *reverse(IRBuilderBase &builder, Value *bits) {
  // LLVM swaps only an even number of bytes.
  unsigned width = bits->getType()->getIntegerBitWidth();
  Value *even = builder.CreateZExt(bits, builder.getIntNTy(alignTo(width, 16)));
  if (auto *number = dyn_cast<ConstantInt>(even))
    even = builder.getInt(number->getValue().byteSwap());
  else
    even = builder.CreateUnaryIntrinsic(Intrinsic::bswap, even);
  return builder.CreateTrunc(width % 16 ? builder.CreateLShr(even, 8) : even,
                             bits->getType());
}

/// Most addresses are aligned, and a test costs less than doing without.
static void testAlignment(Instruction *access) {
  IRBuilder<> builder(access);
  Value *isAligned = builder.CreateIsNull(builder.CreateAnd(
      builder.CreatePtrToInt(getLoadStorePointerOperand(access),
                             builder.getInt64Ty()),
      kCellSize - 1));
  Instruction *fastEnd = nullptr, *slowEnd = nullptr;
  SplitBlockAndInsertIfThenElse(
      isAligned, access->getIterator(), &fastEnd, &slowEnd,
      MDBuilder(access->getContext()).createBranchWeights(3, 1));
  Instruction *fast = access->clone();
  setLoadStoreAlignment(fast, Align(kCellSize));
  fast->insertBefore(fastEnd->getIterator());
  if (isa<LoadInst>(access)) {
    PHINode *value =
        PHINode::Create(access->getType(), 2, "", access->getIterator());
    access->replaceAllUsesWith(value);
    value->addIncoming(fast, fastEnd->getParent());
    value->addIncoming(access, slowEnd->getParent());
  }
  access->moveBefore(slowEnd->getIterator());
}

static void reverseAccess(Instruction *access) {
  IRBuilder<> builder(access);
  Type *type = getLoadStoreType(access);
  IntegerType *stored = getStoredType(type, access->getDataLayout());
  if (stored->getBitWidth() == 8)
    return;
  if (auto *load = dyn_cast<LoadInst>(access)) {
    access = builder.CreateAlignedLoad(stored, load->getPointerOperand(),
                                       load->getAlign(), load->isVolatile());
    replace(load, reinterpret(builder, reverse(builder, access), type));
  } else {
    access->setOperand(
        0,
        reverse(builder, reinterpret(builder, access->getOperand(0), stored)));
  }
  if (stored->getBitWidth() == 64 && getLoadStoreAlignment(access) == 1)
    testAlignment(access);
}

/// The machine reads the two cells in its own order.
static void copyTrapBlock(CallInst *trap) {
  IRBuilder<> builder(trap);
  Type *cell = builder.getInt64Ty();
  Value *given = trap->getArgOperand(0);
  Value *from = reinterpret(builder, given, builder.getPtrTy());
  Value *copy = createSlot(builder, ArrayType::get(cell, 2), Align(kCellSize));
  for (uint64_t offset : {uint64_t(0), kCellSize})
    builder.CreateStore(
        reverse(builder,
                builder.CreateLoad(cell, offsetBy(builder, from, offset))),
        offsetBy(builder, copy, offset));
  trap->setArgOperand(0, reinterpret(builder, copy, given->getType()));
  trap->setTailCall(false);
}

/// A module without a start gets a constructor.
static BasicBlock &getStart(Module &module, StringRef name) {
  Function *start = module.getFunction(name);
  if (!start || start->isDeclaration()) {
    IRBuilder<> builder(module.getContext());
    start = Function::Create(FunctionType::get(builder.getVoidTy(), false),
                             GlobalValue::InternalLinkage, "addresses.reverse",
                             module);
    builder.SetInsertPoint(BasicBlock::Create(module.getContext(), "", start));
    builder.CreateRetVoid();
    appendToGlobalCtors(module, start, /*Priority=*/0);
  }
  return start->getEntryBlock();
}

/// The bytes of an address are known only once the program is loaded.
static void reverseContents(GlobalVariable &global, IRBuilderBase &builder,
                            function_ref<void()> goToStart) {
  const DataLayout &layout = global.getDataLayout();
  std::vector<uint8_t> bytes;
  forEachLeaf(
      global.getInitializer(), layout, [&](Constant *leaf, uint64_t offset) {
        if (!isa<ConstantData>(leaf))
          goToStart();
        IntegerType *stored = getStoredType(leaf->getType(), layout);
        Value *bits = reinterpret(builder, leaf, stored);
        auto *number = dyn_cast<ConstantInt>(bits);
        if (!number) {
          global.setConstant(false);
          builder.CreateAlignedStore(
              reverse(builder, bits), offsetBy(builder, &global, offset),
              commonAlignment(global.getPointerAlignment(layout), offset));
          return;
        }
        unsigned size = stored->getBitWidth() / 8;
        bytes.resize(offset + size);
        for (unsigned i = 0; i < size; ++i)
          bytes[offset + (layout.isLittleEndian() ? i : size - 1 - i)] =
              number->getValue().extractBitsAsZExtValue(8, 8 * i);
      });

  Align alignment = global.getAlign().value_or(Align(kCellSize));
  uint64_t rest = layout.getTypeAllocSize(global.getValueType()) - bytes.size();
  global.replaceInitializer(ConstantStruct::getAnon(
      {ConstantDataArray::get(global.getContext(), bytes),
       Constant::getNullValue(ArrayType::get(builder.getInt8Ty(), rest))}));
  global.setAlignment(alignment);
}

Error prev::convertByteOrder(Module &module, endianness order,
                             StringRef start) {
  bool isBig = order == endianness::big;
  if (module.getDataLayout().isBigEndian() == isBig)
    return Error::success();
  for (Instruction *access : collect(module))
    if (isa<LoadInst, StoreInst>(access) &&
        getLoadStoreType(access)->isAggregateType())
      splitAggregate(access);
  // Some of the members may be vectors.
  scalarizeVectors(module);

  MemoryClasses classes(module);
  if (StringRef name = classes.findSharedInParts(); !name.empty())
    return createStringError("this module is " +
                             Twine(isBig ? "little" : "big") +
                             "-endian, unlike '" + name +
                             "', with which it shares memory that it uses in "
                             "parts of several sizes");
  SmallVector<Instruction *> seen;
  for (Instruction *instruction : collect(module)) {
    auto *call = dyn_cast<CallInst>(instruction);
    Value *pointer = call && takesTrapBlock(*call)
                         ? call->getArgOperand(0)
                         : getLoadStorePointerOperand(instruction);
    if (!pointer)
      continue;
    if (!call)
      setLoadStoreAlignment(
          instruction,
          std::max(getLoadStoreAlignment(instruction),
                   std::min(classes.getAlignment(pointer), Align(kCellSize))));
    if (!classes.isUniform(pointer))
      seen.push_back(instruction);
  }
  auto seenGlobals = filter_to_vector(
      make_pointer_range(module.globals()), [&](GlobalVariable *global) {
        return global->hasInitializer() &&
               !global->getName().starts_with("llvm.") &&
               !classes.isUniform(global) &&
               !global->getInitializer()->isNullValue();
      });

  for (Instruction *instruction : seen) {
    auto *load = dyn_cast<LoadInst>(instruction);
    if (auto *trap = dyn_cast<CallInst>(instruction))
      copyTrapBlock(trap);
    else if (!load || !narrowToByte(load))
      reverseAccess(instruction);
  }
  IRBuilder<> builder(module.getContext());
  auto goToStart = [&] {
    if (!builder.GetInsertBlock())
      builder.SetInsertPoint(getStart(module, start).getFirstInsertionPt());
  };
  for (GlobalVariable *global : seenGlobals)
    reverseContents(*global, builder, goToStart);

  std::string layout = module.getDataLayoutStr();
  module.setDataLayout((isBig ? "E" : "e") + layout.substr(1));
  return Error::success();
}
