//===- MemoryClasses.cpp - Which objects are only used whole --------------===//

#include "LLVMIR/MemoryClasses.h"
#include "Support/Symbols.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Analysis/ValueTracking.h"
#include "llvm/IR/GetElementPtrTypeIterator.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/Support/KnownBits.h"

using namespace llvm;
using namespace prev;

constexpr uint64_t kMaxGranule = 16;
constexpr uint64_t kCellSize = 8;

/// Returns the first field of a trap's name, or nothing for another call.
static std::optional<unsigned> getService(const CallBase &call) {
  StringRef name = call.getCalledOperand()->getName();
  unsigned service = 0;
  if (!name.consume_front(kTrapPrefix) || name.consumeInteger(10, service) ||
      call.arg_size() != 1)
    return std::nullopt;
  return service;
}

bool prev::takesTrapBlock(const CallBase &call) {
  // Fopen, Fread, Fgets, Fgetws and Fwrite.
  return is_contained({1U, 3U, 4U, 5U, 6U}, getService(call));
}

void prev::forEachLeaf(Constant *constant, const DataLayout &layout,
                       function_ref<void(Constant *, uint64_t)> visit,
                       uint64_t offset) {
  Type *type = constant->getType();
  if (constant->isNullValue() || isa<UndefValue>(constant))
    return;
  if (!type->isAggregateType() && !type->isVectorTy())
    return visit(constant, offset);
  auto *record = dyn_cast<StructType>(type);
  for (unsigned index = 0;
       Constant *part = constant->getAggregateElement(index); ++index)
    forEachLeaf(
        part, layout, visit,
        offset + (record
                      ? layout.getStructLayout(record)->getElementOffset(index)
                      : index * layout.getTypeAllocSize(part->getType())));
}

//===----------------------------------------------------------------------===//
// Classes
//===----------------------------------------------------------------------===//

MemoryClasses::Id MemoryClasses::create() {
  classes.push_back({static_cast<Id>(classes.size())});
  return classes.back().parent;
}

MemoryClasses::Id MemoryClasses::find(Id id) {
  while (classes[id].parent != id)
    id = classes[id].parent = classes[classes[id].parent].parent;
  return id;
}

MemoryClasses::Id MemoryClasses::getContents(Id id) {
  if (!at(id).contents) {
    Id contents = create();
    at(id).contents = contents;
  }
  return at(id).contents;
}

void MemoryClasses::unite(Id a, Id b) {
  // Each turn unites the contents of the classes of the last.
  while (a && b && find(a) != find(b)) {
    Class &kept = at(a);
    Class &gone = at(b);
    gone.parent = kept.parent;
    kept.granule = std::min(kept.granule, gone.granule);
    kept.sizes |= gone.sizes;
    kept.looseSizes |= gone.looseSizes;
    kept.blockGranule = std::min(kept.blockGranule, gone.blockGranule);
    kept.blockAlignment = std::min(kept.blockAlignment, gone.blockAlignment);
    kept.hasObjects |= gone.hasObjects;
    a = kept.contents;
    b = gone.contents;
    kept.contents = a ? a : b;
  }
}

void MemoryClasses::limit(Id id, uint64_t granule) {
  at(id).granule = MinAlign(at(id).granule, granule);
}

void MemoryClasses::access(Id id, Type *type, Align alignment) {
  uint64_t size = layout.getTypeStoreSize(type);
  at(id).sizes |= size;
  if (alignment.value() < size)
    at(id).looseSizes |= size;
}

static uint64_t getKnownGranule(Value *value, const DataLayout &layout) {
  if (!value->getType()->isIntOrPtrTy())
    return 1;
  return uint64_t(1) << std::min(
             computeKnownBits(value, layout).countMinTrailingZeros(),
             Log2_64(kMaxGranule));
}

MemoryClasses::Id MemoryClasses::classify(Value *value) {
  // A number is no link between the places that use it.
  if (isa<ConstantData>(value) || !value->getType()->isSized()) {
    Id own = create();
    if (!isa<UndefValue>(value))
      limit(own, getKnownGranule(value, layout));
    return own;
  }
  if (auto known = values.find(value); known != values.end())
    return known->second;
  Id id = values[value] = create();
  if (isa<ConstantExpr, ConstantAggregate>(value))
    visitOperator(*cast<User>(value), id);
  return id;
}

MemoryClasses::Id MemoryClasses::getResults(Function *function) {
  Id &id = results[function];
  return id = id ? id : create();
}

MemoryClasses::Id MemoryClasses::getSharedParameter(unsigned index) {
  while (sharedParameters.size() <= index)
    sharedParameters.push_back(create());
  return sharedParameters[index];
}

//===----------------------------------------------------------------------===//
// The program
//===----------------------------------------------------------------------===//

void MemoryClasses::visitOperator(User &user, Id result) {
  if (auto *gep = dyn_cast<GEPOperator>(&user)) {
    unite(result, classify(gep->getPointerOperand()));
    for (auto step = gep_type_begin(gep); step != gep_type_end(gep); ++step) {
      Value *index = step.getOperand();
      if (StructType *record = step.getStructTypeOrNull()) {
        limit(result, layout.getStructLayout(record)->getElementOffset(
                          cast<ConstantInt>(index)->getZExtValue()));
        continue;
      }
      limit(result, step.getSequentialElementStride(layout) *
                        getKnownGranule(index, layout));
      leaks.emplace_back(classify(index), result);
    }
    return;
  }

  auto *instruction = dyn_cast<Instruction>(&user);
  if (isa<PtrToIntOperator>(user))
    exposed.push_back(result);
  else if (isa<IntToPtrInst>(user) &&
           !instruction->getFunction()->hasFnAttribute(kAllocatorMark))
    forged.push_back(result);

  switch (Operator::getOpcode(&user)) {
  case Instruction::FCmp:
    return limit(result, 1);
  case Instruction::ICmp:
    if (auto *test = dyn_cast<ICmpInst>(&user);
        test && test->isEquality() &&
        user.getOperand(0)->getType()->isIntegerTy())
      equalities.emplace_back(classify(user.getOperand(0)),
                              classify(user.getOperand(1)));
    return limit(result, 1);
  case Instruction::Select:
    unite(result, classify(user.getOperand(1)));
    return unite(result, classify(user.getOperand(2)));
  // Multiples of a power of two stay such under these.
  case Instruction::Add:
  case Instruction::And:
  case Instruction::ExtractValue:
  case Instruction::Freeze:
  case Instruction::InsertValue:
  case Instruction::IntToPtr:
  case Instruction::Or:
  case Instruction::PHI:
  case Instruction::PtrToInt:
  case Instruction::SExt:
  case Instruction::Sub:
  case Instruction::Trunc:
  case Instruction::Xor:
  case Instruction::ZExt:
    for (Value *operand : user.operand_values())
      unite(result, classify(operand));
    return;
  default:
    limit(result, getKnownGranule(&user, layout));
    for (Value *operand : user.operand_values())
      if (!isa<Function>(operand) || !isa<CallBase>(user))
        leaks.emplace_back(classify(operand), result);
  }
}

void MemoryClasses::visitBlock(MemIntrinsic &block) {
  Id target = classify(block.getRawDest());
  Align alignment = block.getDestAlign().valueOrOne();
  if (auto *copy = dyn_cast<MemTransferInst>(&block)) {
    unite(target, classify(copy->getRawSource()));
    alignment = std::min(alignment, copy->getSourceAlign().valueOrOne());
  } else {
    limit(getContents(target),
          getKnownGranule(cast<MemSetInst>(block).getValue(), layout));
  }
  Class &memory = at(target);
  memory.blockAlignment = std::min(memory.blockAlignment, alignment.value());
  memory.blockGranule =
      std::min(memory.blockGranule, getKnownGranule(block.getLength(), layout));
}

/// The machine reads and writes bytes where an address leads it.
void MemoryClasses::visitTrap(CallBase &call) {
  Type *byte = Type::getInt8Ty(call.getContext());
  limit(classify(&call), 1);
  Id buffer = classify(call.getArgOperand(0));
  if (takesTrapBlock(call)) {
    access(buffer, Type::getInt64Ty(call.getContext()), Align(kCellSize));
    buffer = getContents(buffer);
  } else if (!is_contained({7U, 8U}, getService(call))) {
    // Only Fputs and Fputws are left that take an address.
    return;
  }
  access(buffer, byte, Align(1));
  limit(getContents(buffer), 1);
}

/// Returns true for a function of C to which all memory is bytes.
static bool seesOnlyBytes(const CallBase &call, StringRef name) {
  if (is_contained({"fprintf", "printf", "snprintf", "sprintf"}, name) &&
      call.getFunctionType()->getNumParams() > 0) {
    // `%n` writes a number.
    StringRef format;
    return getConstantStringInfo(
               call.getArgOperand(call.getFunctionType()->getNumParams() - 1),
               format) &&
           none_of(drop_begin(split(format, '%')), [](StringRef rest) {
             return rest.ltrim("-+ #0123456789.*hljzt").starts_with('n');
           });
  }
  return name.starts_with("mem") || name.starts_with("ato") ||
         is_contained({"bcmp",    "fgets",   "fputs",   "fread",   "fwrite",
                       "puts",    "read",    "stpcpy",  "strcat",  "strchr",
                       "strcmp",  "strcpy",  "strcspn", "strdup",  "strlen",
                       "strncat", "strncmp", "strncpy", "strnlen", "strpbrk",
                       "strrchr", "strspn",  "strstr",  "write"},
                      name);
}

void MemoryClasses::visitForeign(CallBase &call, StringRef name) {
  Id result = classify(&call);
  bool allocates =
      is_contained({"calloc", "free", "malloc", "realloc"}, name) ||
      name == kAllocateSymbol || name == kFreeSymbol;
  bool sorts = name == "qsort" || name == "bsearch";
  at(result).hasObjects |= call.getType()->isPointerTy() || allocates;
  limit(result, allocates ? kCellSize : 1);
  if (!allocates && !sorts && !seesOnlyBytes(call, name)) {
    if (call.getType()->isPointerTy())
      shared.emplace_back(result, name);
    for (Value *argument : call.args()) {
      if (!argument->getType()->isPointerTy())
        continue;
      shared.emplace_back(classify(argument), name);
      // The function uses a variable as it is declared.
      auto *slot = dyn_cast<AllocaInst>(argument);
      auto *global = dyn_cast<GlobalVariable>(argument);
      Type *type = slot     ? slot->getAllocatedType()
                   : global ? global->getValueType()
                            : nullptr;
      // Anything else may be a string.
      access(classify(argument),
             type && type->isSingleValueType()
                 ? type
                 : Type::getInt8Ty(call.getContext()),
             Align(kMaxGranule));
      limit(getContents(classify(argument)), 1);
    }
    return;
  }
  for (Value *argument : call.args()) {
    if (!argument->getType()->isPointerTy() || isa<Function>(argument))
      continue;
    Id id = classify(argument);
    if (call.getType()->isPointerTy())
      unite(result, id);
    if (sorts) {
      unite(id, getSharedParameter(0));
      unite(id, getSharedParameter(1));
    } else if (!allocates) {
      access(id, Type::getInt8Ty(call.getContext()), Align(1));
    }
  }
}

void MemoryClasses::visitCall(CallBase &call) {
  if (auto *block = dyn_cast<MemIntrinsic>(&call))
    return visitBlock(*block);
  if (getService(call))
    return visitTrap(call);
  Id result = classify(&call);
  Function *callee = call.getCalledFunction();
  if (callee && callee->isIntrinsic())
    return visitOperator(call, result);

  if (callee && callee->hasFnAttribute(kAllocatorMark) &&
      !call.getFunction()->hasFnAttribute(kAllocatorMark)) {
    at(result).hasObjects = true;
    limit(result, kCellSize);
    for (Value *argument : call.args())
      if (argument->getType()->isPointerTy())
        unite(result, classify(argument));
    return;
  }
  // The function may be called with another type than its own.
  callee = dyn_cast<Function>(call.getCalledOperand());
  if (callee && callee->isDeclaration())
    return visitForeign(call, callee->getName());
  unite(result, getResults(callee));
  for (auto [index, argument] : enumerate(call.args()))
    if (!callee || index < callee->arg_size())
      unite(classify(argument), callee ? classify(callee->getArg(index))
                                       : getSharedParameter(index));
}

void MemoryClasses::visit(Instruction &instruction) {
  if (Value *pointer = getLoadStorePointerOperand(&instruction)) {
    Value *value =
        isa<LoadInst>(instruction) ? &instruction : instruction.getOperand(0);
    access(classify(pointer), value->getType(),
           getLoadStoreAlignment(&instruction));
    Id stored = classify(value);
    unite(getContents(classify(pointer)), stored);
  } else if (auto *slot = dyn_cast<AllocaInst>(&instruction)) {
    Id id = classify(slot);
    at(id).hasObjects = true;
    limit(id, slot->getAlign().value());
  } else if (auto *call = dyn_cast<CallBase>(&instruction)) {
    visitCall(*call);
  } else if (auto *exit = dyn_cast<ReturnInst>(&instruction)) {
    if (Value *value = exit->getReturnValue())
      unite(getResults(exit->getFunction()), classify(value));
  } else if (!instruction.getType()->isVoidTy()) {
    visitOperator(instruction, classify(&instruction));
  }
}

void MemoryClasses::visit(Function &function) {
  limit(classify(&function), 1);
  if (function.hasAddressTaken()) {
    unite(getResults(&function), getResults(nullptr));
    for (Argument &parameter : function.args())
      unite(classify(&parameter), getSharedParameter(parameter.getArgNo()));
  }
  // A caller outside the module may pass any address.
  if (!function.hasLocalLinkage() && !function.hasFnAttribute(kAllocatorMark) &&
      !function.getName().starts_with(kRuntimePrefix))
    for (Argument &parameter : function.args())
      limit(classify(&parameter), 1);
  if (function.getName() == kStartSymbol)
    for (Argument &parameter : function.args())
      at(classify(&parameter)).hasObjects =
          at(getContents(classify(&parameter))).hasObjects = true;
  if (function.hasFnAttribute(kAllocatorMark)) {
    unite(heap, getResults(&function));
    for (Argument &parameter : function.args()) {
      if (parameter.getType()->isPointerTy())
        unite(heap, classify(&parameter));
      else
        limit(classify(&parameter), 1);
    }
  }
  for (Instruction &instruction : instructions(function))
    visit(instruction);
}

void MemoryClasses::visit(GlobalVariable &global) {
  Id id = classify(&global);
  at(id).hasObjects = true;
  Align alignment = global.getAlign().value_or(Align(kCellSize));
  limit(id, alignment.value());
  if (!global.hasInitializer()) {
    shared.emplace_back(id, global.getName());
    return;
  }
  forEachLeaf(global.getInitializer(), layout,
              [&](Constant *leaf, uint64_t offset) {
                uint64_t size = layout.getTypeStoreSize(leaf->getType());
                // A part that is not aligned counts as one of an odd size.
                at(id).sizes |=
                    size | (commonAlignment(alignment, offset).value() < size);
                Id stored = classify(leaf);
                unite(getContents(id), stored);
              });
}

void MemoryClasses::followAddresses() {
  for (bool hasChanged = true; std::exchange(hasChanged, false);) {
    for (auto [from, to] : leaks) {
      if (!at(from).hasObjects || find(from) == find(to))
        continue;
      unite(from, to);
      hasChanged = true;
    }
    // An optimiser may have put one of two equal numbers for the other.
    for (auto [a, b] : equalities) {
      if (!at(a).hasObjects || !at(b).hasObjects || find(a) == find(b))
        continue;
      unite(a, b);
      hasChanged = true;
    }
  }
}

void MemoryClasses::finish() {
  followAddresses();
  // An address that comes from nowhere may be any that has been a number.
  erase_if(forged, [&](Id id) {
    return at(id).hasObjects || at(id).sizes == 0 || find(id) == find(heap);
  });
  erase_if(exposed, [&](Id id) { return !at(id).hasObjects; });
  if (!forged.empty()) {
    for (Id id : concat<Id>(forged, exposed))
      unite(forged.front(), id);
    followAddresses();
  }
  // What is loaded from memory that is written in parts may be any number.
  for (Id first = 1; first < classes.size(); ++first)
    for (Id id = first;
         at(id).contents && !isUniform(id) && at(at(id).contents).granule > 1;
         id = at(id).contents)
      limit(at(id).contents, 1);
}

MemoryClasses::MemoryClasses(Module &module) : layout(module.getDataLayout()) {
  // No class has the number 0.
  create();
  heap = create();
  for (GlobalVariable &global : module.globals())
    visit(global);
  for (Function &function : module)
    visit(function);
  finish();
}

bool MemoryClasses::isUniform(Id id) {
  const Class &memory = at(id);
  uint64_t size = memory.sizes;
  return size == 0 ||
         (isPowerOf2_64(size) && memory.looseSizes <= memory.granule &&
          size <= memory.blockGranule &&
          size <= std::max(memory.blockAlignment, memory.granule));
}

bool MemoryClasses::isUniform(Value *pointer) {
  return isUniform(classify(pointer));
}

Align MemoryClasses::getAlignment(Value *pointer) {
  return Align(at(classify(pointer)).granule);
}

StringRef MemoryClasses::findSharedInParts() {
  DenseSet<Id> seen;
  for (auto [first, name] : shared)
    for (Id id = first; id && seen.insert(find(id)).second;
         id = at(id).contents)
      if (!isUniform(id))
        return name;
  return "";
}
