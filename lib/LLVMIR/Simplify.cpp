//===- Simplify.cpp - Take out what needs a system or a linker ------------===//

#include "LLVMIR/CLibrary.h"
#include "LLVMIR/Instructions.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"

#include "llvm/Analysis/TargetLibraryInfo.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/Transforms/Scalar/LowerConstantIntrinsics.h"
#include "llvm/Transforms/Utils/LowerAtomic.h"
#include "llvm/Transforms/Utils/ModuleUtils.h"

using namespace llvm;
using namespace prev;

bool prev::isMathFunction(StringRef name) {
  return is_contained({"acos",    "asin",  "atan",  "atan2", "cos",   "cosh",
                       "exp",     "exp10", "exp2",  "fma",   "ldexp", "llrint",
                       "llround", "log",   "log10", "log2",  "lrint", "lround",
                       "pow",     "round", "sin",   "sinh",  "tan",   "tanh"},
                      name);
}

static Value *call(IRBuilderBase &builder, const Twine &name, Type *result,
                   ArrayRef<Value *> arguments) {
  auto types =
      map_to_vector(arguments, [](Value *value) { return value->getType(); });
  return builder.CreateCall(
      builder.GetInsertBlock()->getModule()->getOrInsertFunction(
          name.str(), FunctionType::get(result, types, /*isVarArg=*/false)),
      arguments);
}

static bool isInLibrary(Type *type) {
  return type->getScalarType()->isDoubleTy() ||
         type->getScalarType()->isFloatTy();
}

/// Calls the function for `double` or for `float`, once for each element.
static Value *callMath(IRBuilderBase &builder, StringRef name, Type *result,
                       ArrayRef<Value *> arguments) {
  auto *vector = dyn_cast<FixedVectorType>(result);
  if (!vector)
    return call(builder,
                name + (arguments[0]->getType()->isFloatTy() ? "f" : ""),
                result, arguments);
  Value *all = PoisonValue::get(vector);
  for (uint64_t lane = 0; lane < vector->getNumElements(); ++lane) {
    auto scalars = map_to_vector(arguments, [&](Value *value) {
      return value->getType()->isVectorTy()
                 ? builder.CreateExtractElement(value, lane)
                 : value;
    });
    all = builder.CreateInsertElement(
        all, callMath(builder, name, vector->getElementType(), scalars), lane);
  }
  return all;
}

/// Returns null for an intrinsic that is to stay.
static Value *expandMath(IRBuilderBase &builder, IntrinsicInst *intrinsic) {
  Intrinsic::ID id = intrinsic->getIntrinsicID();
  StringRef name = Intrinsic::getBaseName(id).split('.').second;
  SmallVector<Value *> arguments(intrinsic->args());
  Type *type = intrinsic->getType();
  if (arguments.empty() || !isInLibrary(arguments[0]->getType()))
    return nullptr;
  if (isMathFunction(name))
    return callMath(builder, name, type, arguments);
  if (id == Intrinsic::powi)
    return callMath(builder, "pow", type,
                    {arguments[0], builder.CreateSIToFP(
                                       arguments[1], type->getScalarType())});
  if ((id != Intrinsic::frexp && id != Intrinsic::modf &&
       id != Intrinsic::sincos) ||
      arguments[0]->getType()->isVectorTy())
    return nullptr;

  // C gives the second result through a pointer.
  Type *firstType = type->getStructElementType(0);
  Type *secondType = type->getStructElementType(1);
  Value *first = nullptr, *second = nullptr;
  if (id == Intrinsic::sincos) {
    first = callMath(builder, "sin", firstType, arguments);
    second = callMath(builder, "cos", firstType, arguments);
  } else {
    Value *slot = createSlot(builder, secondType, Align(8));
    first = callMath(builder, name, firstType, {arguments[0], slot});
    second = builder.CreateLoad(secondType, slot);
  }
  return builder.CreateInsertValue(
      builder.CreateInsertValue(PoisonValue::get(type), first, 0), second, 1);
}

static Value *countTrailingZeroLanes(IRBuilderBase &builder, Value *vector,
                                     Type *type) {
  uint64_t lane = cast<FixedVectorType>(vector->getType())->getNumElements();
  Value *count = ConstantInt::get(type, lane);
  while (lane-- > 0)
    count = builder.CreateSelect(
        builder.CreateIsNull(builder.CreateExtractElement(vector, lane)), count,
        ConstantInt::get(type, lane));
  return count;
}

/// A table of 32-bit distances becomes one of addresses, since here objects may
/// be further apart. Returns null for any other table.
static Value *loadRelative(IRBuilderBase &builder, Value *base, Value *offset) {
  auto getOperandOf = [](unsigned opcode, Value *value, unsigned index) {
    return value && Operator::getOpcode(value) == opcode
               ? cast<User>(value)->getOperand(index)
               : nullptr;
  };
  auto *table = dyn_cast<GlobalVariable>(base);
  if (!table || !table->isConstant() || !table->hasInitializer() ||
      !isa<ConstantArray>(table->getInitializer()))
    return nullptr;
  SmallVector<Constant *> addresses;
  for (Value *distance : table->getInitializer()->operand_values()) {
    Value *difference = getOperandOf(Instruction::Trunc, distance, 0);
    Value *address =
        getOperandOf(Instruction::PtrToInt,
                     getOperandOf(Instruction::Sub, difference, 0), 0);
    if (!address ||
        getOperandOf(Instruction::PtrToInt,
                     getOperandOf(Instruction::Sub, difference, 1), 0) != table)
      return nullptr;
    addresses.push_back(cast<Constant>(address));
  }
  auto *type = ArrayType::get(builder.getPtrTy(), addresses.size());
  auto *absolute = new GlobalVariable(
      *table->getParent(), type, /*isConstant=*/true,
      GlobalValue::PrivateLinkage, ConstantArray::get(type, addresses),
      table->getName() + ".addresses");
  return builder.CreateLoad(
      builder.getPtrTy(),
      builder.CreatePtrAdd(absolute, builder.CreateShl(offset, 1)));
}

static void simplify(IntrinsicInst *intrinsic) {
  IRBuilder<> builder(intrinsic);
  switch (intrinsic->getIntrinsicID()) {
  case Intrinsic::debugtrap:
  case Intrinsic::trap:
  case Intrinsic::ubsantrap:
    return replace(intrinsic,
                   call(builder, kAbortSymbol, builder.getVoidTy(), {}));
  case Intrinsic::annotation:
  case Intrinsic::launder_invariant_group:
  case Intrinsic::ptr_annotation:
  case Intrinsic::strip_invariant_group:
  case Intrinsic::threadlocal_address:
    return replace(intrinsic, intrinsic->getArgOperand(0));
  case Intrinsic::donothing:
  case Intrinsic::invariant_end:
  case Intrinsic::prefetch:
  case Intrinsic::var_annotation:
    return replace(intrinsic, nullptr);
  case Intrinsic::experimental_cttz_elts:
    return replace(intrinsic,
                   countTrailingZeroLanes(builder, intrinsic->getArgOperand(0),
                                          intrinsic->getType()));
  case Intrinsic::load_relative:
    if (Value *address = loadRelative(builder, intrinsic->getArgOperand(0),
                                      intrinsic->getArgOperand(1)))
      replace(intrinsic, address);
    return;
  case Intrinsic::invariant_start:
    return replace(intrinsic, Constant::getNullValue(intrinsic->getType()));
  case Intrinsic::memcpy_inline:
  case Intrinsic::memset_inline: {
    SmallVector<Type *> types;
    Intrinsic::getIntrinsicSignature(intrinsic->getCalledFunction(), types);
    return intrinsic->setCalledFunction(Intrinsic::getOrInsertDeclaration(
        intrinsic->getModule(),
        isa<MemSetInst>(intrinsic) ? Intrinsic::memset : Intrinsic::memcpy,
        types));
  }
  default:
    if (Value *value = expandMath(builder, intrinsic))
      replace(intrinsic, value);
  }
}

static void simplify(Instruction *instruction) {
  IRBuilder<> builder(instruction);
  if (auto *intrinsic = dyn_cast<IntrinsicInst>(instruction))
    simplify(intrinsic);
  else if (auto *load = dyn_cast<LoadInst>(instruction))
    load->setAtomic(AtomicOrdering::NotAtomic);
  else if (auto *store = dyn_cast<StoreInst>(instruction))
    store->setAtomic(AtomicOrdering::NotAtomic);
  else if (auto *exchange = dyn_cast<AtomicCmpXchgInst>(instruction))
    lowerAtomicCmpXchgInst(exchange);
  else if (auto *update = dyn_cast<AtomicRMWInst>(instruction))
    lowerAtomicRMWInst(update);
  else if (isa<FenceInst>(instruction))
    replace(instruction, nullptr);
  else if (instruction->getOpcode() == Instruction::FRem &&
           isInLibrary(instruction->getType()))
    replace(instruction, callMath(builder, "fmod", instruction->getType(),
                                  to_vector(instruction->operand_values())));
}

/// A label's address becomes its number, and a jump to one a `switch`.
static void numberLabels(Function &function) {
  IntegerType *word = Type::getInt64Ty(function.getContext());
  DenseMap<BasicBlock *, ConstantInt *> numbers;
  for (BasicBlock &block : function) {
    BlockAddress *address = BlockAddress::lookup(&block);
    if (!address)
      continue;
    ConstantInt *number = ConstantInt::get(word, numbers.size() + 1);
    numbers[&block] = number;
    address->replaceAllUsesWith(
        ConstantExpr::getIntToPtr(number, address->getType()));
    address->destroyConstant();
  }
  // One label may be reached from another, though a number is no object.
  if (!numbers.empty())
    for (GetElementPtrInst *step : collect<GetElementPtrInst>(function))
      step->setNoWrapFlags(GEPNoWrapFlags::none());
  for (IndirectBrInst *jump : collect<IndirectBrInst>(function)) {
    auto *nowhere = BasicBlock::Create(function.getContext(), "", &function);
    IRBuilder<>(nowhere).CreateUnreachable();
    IRBuilder<> builder(jump);
    SwitchInst *choice = builder.CreateSwitch(
        builder.CreatePtrToInt(jump->getAddress(), word), nowhere);
    SmallPtrSet<BasicBlock *, 16> seen;
    for (BasicBlock *target : successors(jump)) {
      if (numbers.contains(target) && seen.insert(target).second)
        choice->addCase(numbers[target], target);
      else
        target->removePredecessor(jump->getParent(), /*KeepOneInputPHIs=*/true);
    }
    jump->eraseFromParent();
  }
}

/// What is registered first runs last.
static void registerDestructors(Module &module) {
  GlobalVariable *list = module.getNamedGlobal("llvm.global_dtors");
  if (!list)
    return;
  std::multimap<uint64_t, Value *> ranked;
  for (Value *entry : list->getInitializer()->operand_values())
    ranked.emplace(
        cast<ConstantInt>(cast<User>(entry)->getOperand(0))->getZExtValue(),
        cast<User>(entry)->getOperand(1));
  list->eraseFromParent();
  if (Function *own = module.getFunction("atexit");
      own && !own->isDeclaration())
    own->setName(qualifyName("atexit", "local"));

  IRBuilder<> builder(module.getContext());
  Function *registrar = Function::Create(
      FunctionType::get(builder.getVoidTy(), /*isVarArg=*/false),
      GlobalValue::InternalLinkage, "destructors.register", module);
  builder.SetInsertPoint(
      BasicBlock::Create(module.getContext(), "", registrar));
  for (Value *destructor : make_second_range(ranked))
    call(builder, "atexit", builder.getInt32Ty(), destructor);
  builder.CreateRetVoid();
  // The entry point may have taken over the list of constructors.
  if (Function *entry = module.getFunction(kEntrySymbol))
    IRBuilder<>(&*entry->getEntryBlock().getFirstInsertionPt())
        .CreateCall(registrar);
  else
    appendToGlobalCtors(module, registrar, /*Priority=*/0);
}

void prev::simplifyForOneThread(Module &module) {
  for (GlobalAlias &alias : make_early_inc_range(module.aliases())) {
    alias.replaceAllUsesWith(alias.getAliasee());
    alias.eraseFromParent();
  }
  for (StringRef name :
       {"llvm.compiler.used", "llvm.global.annotations", "llvm.used"})
    if (GlobalVariable *list = module.getNamedGlobal(name))
      list->eraseFromParent();
  for (GlobalObject &symbol : module.global_objects()) {
    symbol.setComdat(nullptr);
    symbol.setThreadLocal(false);
    // Nothing that is linked later can take the place of a definition.
    if (symbol.isWeakForLinker() &&
        (!symbol.isDeclaration() || isInCLibrary(symbol.getName())))
      symbol.setLinkage(GlobalValue::ExternalLinkage);
    if (symbol.hasExternalWeakLinkage())
      symbol.replaceAllUsesWith(Constant::getNullValue(symbol.getType()));
  }
  module.getComdatSymbolTable().clear();
  registerDestructors(module);

  TargetLibraryInfoImpl library(module.getTargetTriple());
  for (Function &function : module) {
    if (function.isDeclaration())
      continue;
    // These would keep one function from being inlined into another.
    for (StringRef name :
         {"no-builtins", "target-cpu", "target-features", "tune-cpu"})
      function.removeFnAttr(name);
    lowerConstantIntrinsics(function, TargetLibraryInfo(library), nullptr);
    numberLabels(function);
    for (Instruction *instruction : collect(function))
      simplify(instruction);
  }
}
