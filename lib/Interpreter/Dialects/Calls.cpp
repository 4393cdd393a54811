//===- Calls.cpp - LLVM's functions and calls, as C has them --------------===//
//
// The extra arguments of a variadic call are a row of 8-byte cells in an object
// of the caller's. Its address is the callee's environment.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/Executor.h"
#include "Interpreter/RuntimeCalls.h"
#include "Interpreter/TypeLayout.h"
#include "LLVMIR/Bridge.h"
#include "LLVMIR/CNeeds.h"
#include "LLVMIR/Rewrites.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using namespace mlir::LLVM;
using namespace prev::interp;

using prev::kCellSize;

static Word advance(Word address, uint64_t distance) {
  address.bits += distance;
  return address;
}

/// Returns the function that an address plainly is that of, or null.
static Operation *findNamedFunction(Value address, StepBuilder &builder) {
  Operation *op = address.getDefiningOp();
  if (isa_and_present<IntToPtrOp, PtrToIntOp, UnrealizedConversionCastOp>(op))
    return findNamedFunction(op->getOperand(0), builder);
  if (auto constant = dyn_cast_if_present<func::ConstantOp>(op))
    return builder.lookUp(constant.getValue());
  if (auto global = dyn_cast_if_present<AddressOfOp>(op))
    return builder.lookUp(global.getGlobalName());
  auto word = dyn_cast_if_present<prev::FunctionAddressOp>(op);
  return word ? builder.lookUp(word.getSymbol()) : nullptr;
}

void prev::interp::emitCallThrough(StepBuilder &builder, Value address,
                                   ValueRange arguments, ValueRange results) {
  SmallVector<Slot> passed = builder.getSlots(arguments);
  SmallVector<Slot> given = builder.getSlots(results);
  Operation *named = findNamedFunction(address, builder);
  if (!named || !emitJumpingCall(builder, getNeededCName(named), passed, given))
    emitLooseCall(builder, builder.getSlot(address), passed, given);
}

/// These two must agree with their namesakes in `LLVMIR/Calls.cpp`.
static bool fitsCell(Type type) {
  return !isa<LLVMArrayType, LLVMStructType, VectorType>(type) &&
         getWidth(type) <= 64;
}

static prev::VaList getVaList(Operation *op) {
  return prev::VaList(prev::getStatedTarget(op->getParentOfType<ModuleOp>()));
}

static uint64_t getCellAlignment(Type type, Operation *op) {
  auto array = dyn_cast<LLVMArrayType>(type);
  Type element = array ? array.getElementType() : type;
  if (isa<VectorType>(element))
    return std::max(getAlignment(element), kCellSize);
  bool isWide =
      element.isInteger(128) && (array || getVaList(op).alignsWideIntegers);
  return isWide ? 2 * kCellSize : kCellSize;
}

/// Returns the slot that gets the address of the cells.
static Slot emitCells(CallOp op, unsigned first, StepBuilder &builder) {
  Slot cells = builder.getNamedSlot("cells");
  auto size = std::make_shared<uint64_t>(0);
  builder.emit([cells, size, site = builder.createSite()](Machine &m) {
    m[cells] =
        m.allocateOnStack(site, *size, /*isZeroed=*/true, Lifetime::Call);
  });
  for (auto [index, value] :
       llvm::drop_begin(llvm::enumerate(op.getArgOperands()), first)) {
    auto attributes = op.getArgAttrsAttr()
                          ? cast<DictionaryAttr>(op.getArgAttrsAttr()[index])
                          : DictionaryAttr::get(op.getContext());
    auto copied = attributes.getAs<TypeAttr>(LLVMDialect::getByValAttrName());
    auto aligned =
        attributes.getAs<IntegerAttr>(LLVMDialect::getAlignAttrName());
    Type type = copied ? copied.getValue()
                : fitsCell(value.getType())
                    ? IntegerType::get(op.getContext(), 64)
                    : value.getType();
    uint64_t offset =
        llvm::alignTo(*size, copied && aligned ? aligned.getInt()
                                               : getCellAlignment(type, op));
    *size = offset + llvm::alignTo(getSize(type), kCellSize);
    Slot slot = builder.getSlot(value);
    if (copied)
      builder.emit([=, bytes = getSize(type)](Machine &m) {
        m.copy(advance(m[cells], offset), m[slot], bytes, /*mayOverlap=*/false);
      });
    else
      builder.emit([=, transfer = Transfer(type, kCellSize)](Machine &m) {
        transfer.store(m, slot, advance(m[cells], offset));
      });
  }
  return cells;
}

static LogicalResult buildCall(CallOp op, StepBuilder &builder) {
  ValueRange arguments = op.getArgOperands();
  std::optional<LLVMFunctionType> type = op.getVarCalleeType();
  // Without a named parameter, this is how `prev.call_indirect` passes words.
  bool passesCells = type && type->getNumParams() < arguments.size() &&
                     (op.getCallee() || type->getNumParams() > 0);
  if (!op.getCallee() && !passesCells) {
    emitCallThrough(builder, op.getOperand(0), arguments, op->getResults());
    return success();
  }

  Slot environment = StepBuilder::kEnvironment;
  if (passesCells) {
    environment = emitCells(op, type->getNumParams(), builder);
    arguments = arguments.take_front(type->getNumParams());
  }
  SmallVector<Slot> passed = builder.getSlots(arguments);
  SmallVector<Slot> results = builder.getSlots(op->getResults());
  if (std::optional<StringRef> callee = op.getCallee())
    return builder.emitCall(builder.lookUp(*callee), passed, results,
                            environment);
  builder.emitIndirectCall(builder.getSlot(op.getOperand(0)), passed, results,
                           environment);
  return success();
}

static LogicalResult buildLLVMFunction(LLVMFuncOp op, StepBuilder &builder) {
  for (BlockArgument parameter : op.getArguments())
    if (auto copied = op.getArgAttrOfType<TypeAttr>(
            parameter.getArgNumber(), LLVMDialect::getByValAttrName()))
      builder.emit([slot = builder.getSlot(parameter),
                    site = builder.createSite(),
                    size = getSize(copied.getValue())](Machine &m) {
        Word copy =
            m.allocateOnStack(site, size, /*isZeroed=*/true, Lifetime::Call);
        m.copy(copy, std::exchange(m[slot], copy), size, /*mayOverlap=*/false);
      });
  return buildFunction(op, builder);
}

//===----------------------------------------------------------------------===//
// va_list
//===----------------------------------------------------------------------===//

static void buildVaStart(VaStartOp op, StepBuilder &builder) {
  builder.emit([address = builder.getSlot(op.getArgList()),
                list = getVaList(op)](Machine &m) {
    m.store(m[StepBuilder::kEnvironment], advance(m[address], list.cursor),
            kCellSize, kCellSize);
    for (auto [offset, value] : list.counters)
      m.store({value}, advance(m[address], offset), 4, 4);
  });
}

static void buildVaCopy(VaCopyOp op, StepBuilder &builder) {
  builder.emit([to = builder.getSlot(op.getDestList()),
                from = builder.getSlot(op.getSrcList()),
                size = getVaList(op).size](Machine &m) {
    m.copy(m[to], m[from], size, /*mayOverlap=*/false);
  });
}

static void buildVaArg(VaArgOp op, StepBuilder &builder) {
  Type type = op.getType();
  bool isCell = fitsCell(type);
  builder.emit([=, address = builder.getSlot(op.getArg()),
                result = builder.getSlot(op), offset = getVaList(op).cursor,
                transfer = Transfer(type, kCellSize),
                alignment = getCellAlignment(type, op),
                size = llvm::alignTo(getSize(type), kCellSize)](Machine &m) {
    Word cursor = advance(m[address], offset);
    Word cell = m.load(cursor, kCellSize, kCellSize);
    cell.bits = llvm::alignTo(cell.bits, alignment);
    m.store(advance(cell, size), cursor, kCellSize, kCellSize);
    if (!isCell)
      return transfer.load(m, result, cell);
    m[result] = m.load(cell, kCellSize, kCellSize);
    m[result].bits &= llvm::maxUIntN(getWidth(type));
  });
}

void prev::interp::registerCallSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, LLVMDialect *) {
    attachDefinition<LLVMFuncOp, buildLLVMFunction>(context);
    attach<buildCall, LLVM::CallOp>(context);
    attach<buildNothing, VaEndOp>(context);
    attach<buildVaArg, VaArgOp>(context);
    attach<buildVaCopy, VaCopyOp>(context);
    attach<buildVaStart, VaStartOp>(context);
  });
}
