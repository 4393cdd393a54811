//===- FunctionSelector.cpp - The walk over a function, and its frame -----===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"
#include "Analysis/Cycles.h"
#include "Support/Symbols.h"

#include "mlir/IR/Matchers.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/PostOrderIterator.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

constexpr uint64_t kMaxFrameSize = uint64_t(1) << 56;

static size_t countWords(TypeRange types) {
  size_t count = 0;
  for (Type type : types)
    count += getWords(type).size();
  return count;
}

static LogicalResult checkTypes(Operation *op, TypeRange types) {
  for (Type type : types)
    if (!isSupportedType(type) && !isa<LLVM::LLVMVoidType>(type))
      return op->emitError("MMIX cannot take the type ")
             << type << " of '" << op->getName() << "'";
  return success();
}

static LogicalResult checkTypes(LLVM::LLVMFuncOp function) {
  if (function.isVarArg())
    return function.emitError("is variadic; run --mmix-link-c-library first");
  for (unsigned i = 0; i < function.getNumArguments(); ++i)
    if (function.getArgAttr(i, LLVM::LLVMDialect::getByValAttrName()))
      return function.emitError(
          "has a 'byval' parameter; run --mmix-link-c-library first");
  if (failed(checkTypes(function, function.getResultTypes())))
    return failure();

  for (Block &block : function.getBody()) {
    if (failed(checkTypes(function, block.getArgumentTypes())))
      return failure();
    for (Operation &op : block) {
      SmallVector<Type> types(op.getResultTypes());
      if (auto element = op.getAttrOfType<TypeAttr>("elem_type"))
        types.push_back(element.getValue());
      if (failed(checkTypes(&op, types)))
        return failure();
    }
  }
  return success();
}

/// From the stack pointer up: the words of calls that do not go in registers,
/// and then the variables. The allocator adds its slots above those.
LogicalResult FunctionSelector::layOutFrame(FuncOp function) {
  size_t outgoing = 0;
  source.walk([&](LLVM::CallOp call) {
    size_t arguments = countWords(call.getArgOperands().getTypes());
    size_t results = countWords(call->getResultTypes());
    outgoing = std::max(
        {outgoing,
         arguments - std::min<size_t>(arguments, context.registerArguments),
         results - std::min<size_t>(results, 1)});
  });

  uint64_t size = 8 * outgoing;
  DenseSet<Block *> repeated = prev::findBlocksInCycles(source.getBody());
  for (auto slot : source.getBody().getOps<LLVM::AllocaOp>()) {
    APInt count;
    if (!matchPattern(slot.getArraySize(), m_ConstantInt(&count)) ||
        repeated.contains(slot->getBlock()))
      return slot.emitOpError(
          "varies in size or is in a loop; run --mmix-legalize first");
    frameOffsets[slot] = size;
    // The frame is aligned to 8; for more, the address is rounded up.
    size += std::clamp<uint64_t>(slot.getAlignment().value_or(8), 8,
                                 kMaxFrameSize) -
            8;
    size = llvm::SaturatingMultiplyAdd(count.getLimitedValue(),
                                       getSize(slot.getElemType()), size);
    if (size > kMaxFrameSize)
      return slot.emitError("the variables of this function are too large");
    size = llvm::alignTo(size, 8);
  }
  if (size != 0) {
    function.setFrameSize(size);
    function->setAttr(kVariablesMark, function.getFrameSizeAttr());
  }
  return success();
}

FunctionSelector::Words FunctionSelector::getWordsOf(Value value) {
  if (auto known = words.find(value); known != words.end())
    return known->second;

  // A constant is built at each use, so that it holds no register in between.
  if (auto address = value.getDefiningOp<LLVM::AddressOfOp>()) {
    StringAttr name = address.getGlobalNameAttr().getAttr();
    if (!context.symbols.lookup<LLVM::LLVMFuncOp>(name))
      return {AddressOp::create(b, b.getRegister(), name.getValue())};
    Value cell = AddressOp::create(b, b.getRegister(),
                                   context.getAddressCell(name).getValue());
    return {b.emit<LdoOp>(cell, 0)};
  }
  auto constant = value.getDefiningOp<LLVM::ConstantOp>();
  if (!constant)
    return Words(countWords(value.getType()), b.constant(0));

  SmallVector<APInt> numbers;
  if (auto elements = dyn_cast<DenseElementsAttr>(constant.getValue()))
    llvm::append_range(numbers, getElementBits(elements));
  else if (auto number = dyn_cast<FloatAttr>(constant.getValue()))
    numbers.push_back(number.getValue().bitcastToAPInt());
  else if (auto text = dyn_cast<StringAttr>(constant.getValue()))
    for (uint8_t byte : text.getValue())
      numbers.emplace_back(8, byte);
  else
    numbers.push_back(cast<IntegerAttr>(constant.getValue())
                          .getValue()
                          .sextOrTrunc(getBits(value.getType())));
  Words result;
  for (const APInt &number : numbers)
    for (unsigned word = 0; word < number.getNumWords(); ++word)
      result.push_back(b.constant(number.getRawData()[word]));
  return result;
}

FunctionSelector::Words FunctionSelector::getWordsOf(ValueRange values) {
  Words result;
  for (Value value : values)
    result.append(getWordsOf(value));
  return result;
}

/// Returns the place of an element among the words of an aggregate.
static size_t findFirstWord(Type type, ArrayRef<int64_t> position) {
  size_t first = 0;
  for (int64_t index : position) {
    for (int64_t earlier = 0; earlier < index; ++earlier)
      first += countWords(getElement(type, earlier).first);
    type = getElement(type, index).first;
  }
  return first;
}

/// Returns nothing unless the op reaches an element at a constant place.
static std::optional<SmallVector<int64_t>> getPosition(Operation *op) {
  if (auto insert = dyn_cast<LLVM::InsertValueOp>(op))
    return llvm::to_vector(insert.getPosition());
  if (auto extract = dyn_cast<LLVM::ExtractValueOp>(op))
    return llvm::to_vector(extract.getPosition());
  APInt lane;
  if (!isa<LLVM::InsertElementOp, LLVM::ExtractElementOp>(op) ||
      !matchPattern(op->getOperands().back(), m_ConstantInt(&lane)))
    return std::nullopt;
  // Beyond the end the result is poison, so any element will do.
  int64_t count =
      cast<VectorType>(op->getOperand(0).getType()).getNumElements();
  return {{static_cast<int64_t>(lane.getLimitedValue(count - 1))}};
}

bool FunctionSelector::selectAggregate(Operation *op) {
  std::optional<SmallVector<int64_t>> position = getPosition(op);
  if (!position)
    return false;
  Words all = getWordsOf(op->getOperand(0));
  size_t first = findFirstWord(op->getOperand(0).getType(), *position);
  Value result = op->getResult(0);
  if (isa<LLVM::InsertValueOp, LLVM::InsertElementOp>(op))
    llvm::copy(getWordsOf(op->getOperand(1)), all.begin() + first);
  else
    all = Words(ArrayRef(all).slice(first, countWords(result.getType())));
  define(result, all);
  return true;
}

/// A frame never changes its size, so there is no stack to save or restore.
static bool needsNoCode(Operation *op) {
  if (auto constant = dyn_cast<LLVM::ConstantOp>(op))
    return isa<DenseElementsAttr, FloatAttr, IntegerAttr, StringAttr>(
        constant.getValue());
  return isa<LLVM::AddressOfOp, LLVM::ZeroOp, LLVM::UndefOp, LLVM::PoisonOp,
             LLVM::AssumeOp, LLVM::LifetimeStartOp, LLVM::LifetimeEndOp,
             LLVM::NoAliasScopeDeclOp, LLVM::DbgValueOp, LLVM::DbgDeclareOp,
             LLVM::DbgLabelOp, LLVM::StackSaveOp, LLVM::StackRestoreOp>(op);
}

static bool isWide(Type type) { return getBits(type) > 64; }

LogicalResult FunctionSelector::select(Operation *op) {
  if (auto call = dyn_cast<LLVM::CallOp>(op))
    return select(call);
  if (needsNoCode(op) || selectTerminator(op) || selectMemory(op) ||
      selectAggregate(op))
    return success();

  Words result;
  auto hasType = [&](auto predicate) {
    return llvm::any_of(op->getOperandTypes(), predicate) ||
           llvm::any_of(op->getResultTypes(), predicate);
  };
  if (hasType(llvm::IsaPred<VectorType>))
    return op->emitOpError("works on vectors; run --mmix-legalize first");
  if (auto choice = dyn_cast<LLVM::SelectOp>(op);
      choice && !choice.getType().isInteger(1)) {
    Test test = b.isNonZero(get(choice.getCondition()));
    Words ifTrue = getWordsOf(choice.getTrueValue());
    for (auto [a, z] :
         llvm::zip_equal(ifTrue, getWordsOf(choice.getFalseValue())))
      result.push_back(b.select(test, a, z));
  } else if (auto freeze = dyn_cast<LLVM::FreezeOp>(op)) {
    // Poison may have left bits above a narrow integer.
    for (auto [value, word] : llvm::zip_equal(getWordsOf(freeze.getVal()),
                                              getWords(freeze.getType())))
      result.push_back(b.truncate(value, word.bits));
  } else if (hasType(isWide)) {
    result = selectWide(op);
  } else if (op->getNumOperands() > 0 && op->getNumResults() == 1) {
    Value value = selectArithmetic(op);
    if (!value)
      value = hasType(llvm::IsaPred<FloatType>) ? selectFloat(op)
                                                : selectIntrinsic(op);
    result = value ? Words{value} : selectOverflowing(op);
  }

  if (result.empty()) {
    InFlightDiagnostic error = op->emitError("MMIX cannot take '");
    auto intrinsic = dyn_cast<LLVM::CallIntrinsicOp>(op);
    error << (intrinsic ? intrinsic.getIntrin() : op->getName().getStringRef())
          << "'";
    if (op->getNumResults() == 1)
      error << " of type " << op->getResult(0).getType();
    return error;
  }
  define(op->getResult(0), result);
  return success();
}

void FunctionSelector::receiveArguments(Block *entry) {
  b.setInsertionPointToEnd(entry);
  unsigned index = 0;
  for (Value argument : source.getArguments()) {
    Words received;
    for (size_t count = countWords(argument.getType()); count > 0; --count) {
      if (entry->getNumArguments() < context.registerArguments)
        received.push_back(
            entry->addArgument(b.getRegister(), argument.getLoc()));
      else
        received.push_back(load(
            getFrameAddress(IncomingOp::create(b, b.getRegister()), index++), 8,
            8));
    }
    define(argument, received);
  }
}

/// Users come after what they use, so one pass backward finds all dead code.
static void sweep(ArrayRef<Block *> blocks) {
  for (Block *block : llvm::reverse(blocks))
    for (Operation &op : llvm::make_early_inc_range(llvm::reverse(*block))) {
      // These write a special register, but only for a `GET` right after them.
      bool isUnread = isa<MuluOp, DivOp, DivuOp>(op) && op.use_empty() &&
                      !isa<GetOp>(op.getNextNode());
      if (isUnread || isOpTriviallyDead(&op))
        op.erase();
    }
}

OwningOpRef<FuncOp> FunctionSelector::run() {
  OwningOpRef<FuncOp> function =
      FuncOp::create(b, source.getSymName(), b.getFunctionType({}, {}), nullptr,
                     nullptr, nullptr);
  if (failed(checkTypes(source)) || failed(layOutFrame(*function)))
    return nullptr;
  body = &function->getBody();
  if (source.getFunctionEntryCount())
    (*function)->setAttr(prev::kTrainedMark, b.getUnitAttr());

  llvm::ReversePostOrderTraversal<Region *> order(&source.getBody());
  for (Block *block : order) {
    Block *selected = blocks[block] = appendBlock();
    if (block->isEntryBlock()) {
      receiveArguments(selected);
      continue;
    }
    for (Value argument : block->getArguments())
      for (size_t count = countWords(argument.getType()); count > 0; --count)
        words[argument].push_back(
            selected->addArgument(b.getRegister(), argument.getLoc()));
  }
  function->setType(b.getFunctionType(body->getArgumentTypes(), {}));

  for (Block *block : order) {
    b.setInsertionPointToEnd(blocks[block]);
    divisions.clear();
    scaledIndices.clear();
    for (Operation &op : *block) {
      b.setLoc(op.getLoc());
      if (failed(select(&op)))
        return nullptr;
    }
  }
  sweep(llvm::to_vector(llvm::ReversePostOrderTraversal<Region *>(body)));
  return function;
}
