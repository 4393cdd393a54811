//===- Calls.cpp - Variadic functions, and calls of the wrong type --------===//
//
// The extra arguments of a variadic call are stored in a row of cells, whose
// address is one more argument. Ordinary optimisation then applies to both
// sides.
//
//===----------------------------------------------------------------------===//

#include "LLVMIR/Instructions.h"
#include "LLVMIR/Rewrites.h"

#include "llvm/IR/IntrinsicInst.h"
#include "llvm/TargetParser/Triple.h"

using namespace llvm;
using namespace prev;

/// On a function whose last parameter stands for its extra arguments.
constexpr StringLiteral kTakesCells = "prev-takes-cells";
constexpr uint64_t kCellSize = 8;

VaList::VaList(const Triple &triple)
    : alignsWideIntegers(triple.isX86() || triple.isAArch64() ||
                         triple.isRISCV()) {
  if (triple.isOSWindows())
    return;
  if (triple.getArch() == Triple::x86_64) {
    size = 24;
    cursor = 8;
    counters = {{0, 48}, {4, 304}};
  } else if (triple.isAArch64() && !triple.isOSDarwin()) {
    size = 32;
    counters = {{24, 0}, {28, 0}};
  }
}

/// A scalar of up to 64 bits is the value of a whole cell, which puts it where
/// the targets of either byte order look for it.
static bool fitsCell(Type *type) {
  return isScalar(type) && type->getScalarSizeInBits() <= 64;
}

/// C's compilers round the cursor up only for what asks for more than a cell.
static Align getCellAlignment(Type *type, const DataLayout &layout,
                              const VaList &list) {
  Type *element = type->isArrayTy() ? type->getArrayElementType() : type;
  if (element->isVectorTy())
    return std::max(layout.getABITypeAlign(element), Align(kCellSize));
  bool isWide = element->isIntegerTy(128) &&
                (type->isArrayTy() || list.alignsWideIntegers);
  return Align(isWide ? 2 * kCellSize : kCellSize);
}

//===----------------------------------------------------------------------===//
// The side of the function
//===----------------------------------------------------------------------===//

static void expand(VAArgInst *argument, const VaList &list) {
  IRBuilder<> builder(argument);
  const DataLayout &layout = argument->getDataLayout();
  Type *type = argument->getType();
  Value *cursor = offsetBy(builder, argument->getPointerOperand(), list.cursor);
  Value *cell = builder.CreateLoad(builder.getPtrTy(), cursor);
  if (Align alignment = getCellAlignment(type, layout, list);
      alignment > kCellSize)
    cell = builder.CreatePtrAdd(
        cell, builder.CreateAnd(builder.CreateNeg(builder.CreatePtrToInt(
                                    cell, builder.getInt64Ty())),
                                alignment.value() - 1));
  builder.CreateStore(
      offsetBy(builder, cell,
               alignTo(layout.getTypeAllocSize(type), kCellSize)),
      cursor);
  Value *value = builder.CreateAlignedLoad(
      fitsCell(type) ? builder.getInt64Ty() : type, cell, Align(kCellSize));
  replace(argument, reinterpret(builder, value, type));
}

static void expandVaLists(Function &function, const VaList &list) {
  for (Instruction *instruction : collect(function)) {
    IRBuilder<> builder(instruction);
    if (auto *start = dyn_cast<VAStartInst>(instruction)) {
      builder.CreateStore(function.getArg(function.arg_size() - 1),
                          offsetBy(builder, start->getArgList(), list.cursor));
      for (auto [offset, value] : list.counters)
        builder.CreateStore(builder.getInt32(value),
                            offsetBy(builder, start->getArgList(), offset));
    } else if (auto *copy = dyn_cast<VACopyInst>(instruction)) {
      builder.CreateMemCpy(copy->getDest(), Align(kCellSize), copy->getSrc(),
                           Align(kCellSize), list.size);
    } else if (auto *argument = dyn_cast<VAArgInst>(instruction)) {
      expand(argument, list);
      continue;
    } else if (!isa<VAEndInst>(instruction)) {
      continue;
    }
    instruction->eraseFromParent();
  }
}

static Function *addCellsParameter(Function &old) {
  SmallVector<Type *> parameters(old.getFunctionType()->params());
  parameters.push_back(PointerType::getUnqual(old.getContext()));
  Function *function = Function::Create(
      FunctionType::get(old.getReturnType(), parameters, /*isVarArg=*/false),
      old.getLinkage());
  old.getParent()->getFunctionList().insert(old.getIterator(), function);
  function->copyAttributesFrom(&old);
  function->copyMetadata(&old, 0);
  function->takeName(&old);
  function->addFnAttr(kTakesCells);
  function->removeFnAttr(Attribute::Memory);
  function->splice(function->begin(), &old);
  for (auto [from, to] : zip(old.args(), function->args()))
    from.replaceAllUsesWith(&to);
  old.replaceAllUsesWith(function);
  old.eraseFromParent();
  return function;
}

void prev::expandVariadicFunctions(Module &module, const VaList &list) {
  for (Function &function : make_early_inc_range(module))
    if (!function.isDeclaration())
      expandVaLists(
          function.isVarArg() ? *addCellsParameter(function) : function, list);
}

//===----------------------------------------------------------------------===//
// The side of the call
//===----------------------------------------------------------------------===//

static Value *storeCells(IRBuilderBase &builder, CallInst *call, unsigned first,
                         const VaList &list) {
  if (first >= call->arg_size())
    return ConstantPointerNull::get(builder.getPtrTy());
  const DataLayout &layout = call->getDataLayout();
  AllocaInst *cells =
      createSlot(builder, builder.getInt8Ty(), Align(kCellSize));
  uint64_t size = 0;
  for (unsigned index = first; index < call->arg_size(); ++index) {
    Value *value = call->getArgOperand(index);
    Type *copied = call->getParamByValType(index);
    Align alignment = copied ? std::max(call->getParamAlign(index).valueOrOne(),
                                        Align(kCellSize))
                             : getCellAlignment(value->getType(), layout, list);
    cells->setAlignment(std::max(cells->getAlign(), alignment));
    size = alignTo(size, alignment);
    Value *place = offsetBy(builder, cells, size);
    uint64_t bytes =
        layout.getTypeAllocSize(copied ? copied : value->getType());
    if (copied)
      builder.CreateMemCpy(place, alignment, value, call->getParamAlign(index),
                           bytes);
    else
      builder.CreateAlignedStore(
          fitsCell(value->getType())
              ? reinterpret(builder, value, builder.getInt64Ty())
              : value,
          place, alignment);
    size += alignTo(bytes, kCellSize);
  }
  cells->setAllocatedType(
      ArrayType::get(builder.getInt64Ty(), size / kCellSize));
  return cells;
}

/// What is no scalar goes through memory, as between C's forms of one struct.
static Value *convert(IRBuilderBase &builder, Value *value, Type *type) {
  if (value->getType()->isVoidTy())
    return Constant::getNullValue(type);
  if (value->getType() == type ||
      (isScalar(type) && isScalar(value->getType())))
    return reinterpret(builder, value, type);
  Value *slot = createSlot(builder, StructType::get(value->getType(), type),
                           Align(kCellSize));
  builder.CreateAlignedStore(value, slot, Align(kCellSize));
  return builder.CreateAlignedLoad(type, slot, Align(kCellSize));
}

static Value *getArgument(IRBuilderBase &builder, CallInst *call,
                          unsigned index, Type *type) {
  if (index >= call->arg_size())
    return Constant::getNullValue(type);
  Value *value = call->getArgOperand(index);
  if (call->paramHasAttr(index, Attribute::SExt) && type->isIntegerTy())
    return builder.CreateSExtOrTrunc(value, type);
  return convert(builder, value, type);
}

static void callAs(CallInst *call, FunctionType *type, bool takesCells,
                   Type *returnedInMemory, const VaList &list) {
  IRBuilder<> builder(call);
  SmallVector<Value *> arguments;
  ArrayRef<Type *> parameters = type->params().drop_back(takesCells);
  if (returnedInMemory) {
    arguments.push_back(
        createSlot(builder, returnedInMemory, Align(kCellSize)));
    parameters = parameters.drop_front();
  }
  for (auto [index, parameter] : enumerate(parameters))
    arguments.push_back(getArgument(builder, call, index, parameter));
  if (takesCells)
    arguments.push_back(storeCells(builder, call, parameters.size(), list));

  CallInst *adapted =
      builder.CreateCall(type, call->getCalledOperand(), arguments);
  adapted->setCallingConv(call->getCallingConv());
  if (call->use_empty())
    return replace(call, nullptr);
  replace(call, returnedInMemory
                    ? builder.CreateAlignedLoad(call->getType(), arguments[0],
                                                Align(kCellSize))
                    : convert(builder, adapted, call->getType()));
}

static void adapt(CallInst *call, const VaList &list, bool hasOnlyCellsTarget) {
  FunctionType *type = call->getFunctionType();
  auto *callee = dyn_cast<Function>(call->getCalledOperand());
  if (callee) {
    bool takesCells = callee->hasFnAttribute(kTakesCells);
    bool lacksResultPlace =
        callee->hasParamAttribute(0, Attribute::StructRet) &&
        !call->getType()->isVoidTy();
    if (takesCells ||
        (callee->getFunctionType() != type && !callee->isVarArg()))
      callAs(call, callee->getFunctionType(), takesCells,
             lacksResultPlace ? callee->getParamStructRetType(0) : nullptr,
             list);
    return;
  }
  if (!type->isVarArg())
    return;

  // Without a named parameter, this is how `prev.call_indirect` passes words.
  bool takesCells = type->getNumParams() > 0 || hasOnlyCellsTarget;
  SmallVector<Type *> parameters(type->params());
  if (takesCells)
    parameters.push_back(PointerType::getUnqual(call->getContext()));
  else
    for (Value *argument : call->args())
      parameters.push_back(argument->getType());
  callAs(call, FunctionType::get(call->getType(), parameters, false),
         takesCells, nullptr, list);
}

static void copyByValueParameters(Function &function) {
  for (Argument &parameter : function.args()) {
    Type *type = parameter.getParamByValType();
    if (!type)
      continue;
    // What was known of the parameter is true only of the copy.
    MaybeAlign alignment = parameter.getParamAlign();
    function.setAttributes(function.getAttributes().removeParamAttributes(
        function.getContext(), parameter.getArgNo()));
    function.removeFnAttr(Attribute::Memory);
    if (function.isDeclaration())
      continue;
    IRBuilder<> builder(
        &*function.getEntryBlock().getFirstNonPHIOrDbgOrAlloca());
    AllocaInst *copy = createSlot(
        builder, type, std::max(alignment.valueOrOne(), Align(kCellSize)));
    parameter.replaceAllUsesWith(copy);
    builder.CreateMemCpy(copy, copy->getAlign(), &parameter, alignment,
                         function.getDataLayout().getTypeAllocSize(type));
    for (CallInst *call : collect<CallInst>(function))
      call->setTailCall(false);
  }
}

void prev::adaptCalls(Module &module, const VaList &list) {
  bool hasOnlyCellsTarget = any_of(module, [](Function &function) {
    return function.hasFnAttribute(kTakesCells) && function.arg_size() == 1 &&
           any_of(function.users(), [&](User *user) {
             return !isa<CallInst>(user) ||
                    is_contained(cast<CallInst>(user)->args(), &function);
           });
  });
  for (CallInst *call : collect<CallInst>(module))
    if (!isa<IntrinsicInst>(call) && !call->isInlineAsm())
      adapt(call, list, hasOnlyCellsTarget);

  // The caller's memory is now read by the callee.
  for (CallInst *call : collect<CallInst>(module)) {
    for (unsigned index = 0; index < call->arg_size(); ++index) {
      if (!call->isByValArgument(index))
        continue;
      call->setAttributes(call->getAttributes().removeParamAttributes(
          module.getContext(), index));
      call->removeFnAttr(Attribute::Memory);
      call->setTailCall(false);
    }
  }
  for (Function &function : module) {
    function.removeFnAttr(kTakesCells);
    copyByValueParameters(function);
  }
}
