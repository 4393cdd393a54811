//===- Prev.cpp - The meaning of the prev dialect -------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/TypeLayout.h"
#include "prev/Dialect/PrevOps.h"

#include <map>

using namespace mlir;
using namespace prev;
using namespace prev::interp;

static uint64_t getTargetSize(Value pointer) {
  return *getStorageSize(getPointee(pointer.getType()));
}

static uint64_t getObjectSize(Value pointer) {
  return getPaddedSize(getPointee(pointer.getType()));
}

static uint64_t getAccessAlignment(Operation *access, Value address) {
  return isByteAddressed(access) ? 1 : getTargetSize(address);
}

static uint64_t getMask(Type type) {
  return llvm::maskTrailingOnes<uint64_t>(getWidth(type));
}

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

static void buildVar(VarOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op), site = builder.createSite(),
                size = getObjectSize(op)](Machine &m) {
    m[result] = m.allocateOnStack(site, size, true, Lifetime::Region);
  });
}

static uint64_t getGlobalSize(GlobalOp op) {
  return getPaddedSize(op.getVarType());
}

static void buildGlobal(GlobalOp op, StepBuilder &builder) {
  builder.emit(
      [address = *builder.getAddress(op), text = op.getText().value_or(""),
       size =
           *getStorageSize(getInnermostElement(op.getVarType()))](Machine &m) {
        for (auto [index, c] : llvm::enumerate(text.bytes()))
          m.store({c}, {address + index * size}, size, size);
      });
}

static LogicalResult buildAddressOf(AddressOfOp op, StepBuilder &builder) {
  return emitAddress(builder, builder.getSlot(op), op.getGlobal());
}

static void buildNew(NewOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op), size = getObjectSize(op)](
                   Machine &m) { m[result] = m.allocateOnHeap(size, true); });
}

static void buildDel(DelOp op, StepBuilder &builder) {
  builder.emit([pointer = builder.getSlot(op.getPointer())](Machine &m) {
    m.free(m[pointer]);
  });
}

//===----------------------------------------------------------------------===//
// Addresses and accesses
//===----------------------------------------------------------------------===//

static Word getPart(Machine &m, Word whole, uint64_t offset) {
  if (whole.bits == 0 && !whole.stray)
    whole.stray = m.makeFlaw("null pointer dereferenced");
  whole.bits += offset;
  return whole;
}

static void buildElement(ElementOp op, StepBuilder &builder) {
  builder.emit(
      [result = builder.getSlot(op), base = builder.getSlot(op.getBase()),
       index = builder.getSlot(op.getIndex()), size = getTargetSize(op),
       length = op.getArrayType().getLength()](Machine &m) {
        auto position = static_cast<int64_t>(m[index].bits);
        Word address = getPart(m, m[base], m[index].bits * size);
        if (m[index].poison)
          address.poison = m[index].poison;
        if ((position < 0 || position >= length) && !address.stray)
          address.stray =
              m.makeFlaw("index out of bounds for an array of length " +
                         Twine(length) + ": it is " + Twine(position));
        m[result] = address;
      });
}

static void buildField(FieldOp op, StepBuilder &builder) {
  builder.emit(
      [result = builder.getSlot(op), base = builder.getSlot(op.getBase()),
       offset = op.getRecordType().getFieldOffset(op.getIndex())](Machine &m) {
        m[result] = getPart(m, m[base], offset);
      });
}

/// An address that becomes an integer may lead anywhere in its object again.
static Word convert(Word word, uint64_t mask, bool isPointer) {
  return {word.bits & mask, word.poison, isPointer ? word.stray : 0};
}

static void buildLoad(LoadOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op),
                address = builder.getSlot(op.getAddress()),
                size = getTargetSize(op.getAddress()),
                alignment = getAccessAlignment(op, op.getAddress()),
                mask = getMask(op.getType()),
                isPointer = isa<PointerType>(op.getType())](Machine &m) {
    m[result] = convert(m.load(m[address], size, alignment), mask, isPointer);
  });
}

static void buildStore(StoreOp op, StepBuilder &builder) {
  builder.emit(
      [value = builder.getSlot(op.getValue()),
       address = builder.getSlot(op.getAddress()),
       size = getTargetSize(op.getAddress()),
       alignment = getAccessAlignment(op, op.getAddress())](Machine &m) {
        m.store(m[value], m[address], size, alignment);
      });
}

static void buildCopy(CopyOp op, StepBuilder &builder) {
  builder.emit([source = builder.getSlot(op.getSource()),
                target = builder.getSlot(op.getTarget()),
                size = getTargetSize(op.getSource())](Machine &m) {
    m.copy(m[target], m[source], size, /*mayOverlap=*/false);
  });
}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

static void buildCast(CastOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op),
                input = builder.getSlot(op.getInput()),
                mask = getMask(op.getType()),
                isPointer = isa<PointerType>(op.getType())](Machine &m) {
    m[result] = convert(m[input], mask, isPointer);
  });
}

static LogicalResult buildFunctionPointer(FunctionPointerOp op,
                                          StepBuilder &builder) {
  return emitAddress(builder, builder.getSlot(op), op.getFunction());
}

static void buildCallPointer(CallPointerOp op, StepBuilder &builder) {
  emitCallThrough(builder, op.getCallee(), op.getArguments(), op.getResults());
}

static bool compare(CmpPredicate predicate, uint64_t lhs, uint64_t rhs) {
  switch (predicate) {
  case CmpPredicate::Eq:
    return lhs == rhs;
  case CmpPredicate::Ne:
    return lhs != rhs;
  case CmpPredicate::Lt:
    return lhs < rhs;
  case CmpPredicate::Le:
    return lhs <= rhs;
  case CmpPredicate::Gt:
    return lhs > rhs;
  case CmpPredicate::Ge:
    return lhs >= rhs;
  }
  llvm_unreachable("unknown predicate");
}

static void buildCmp(CmpOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op),
                lhs = builder.getSlot(op.getLhs()),
                rhs = builder.getSlot(op.getRhs()),
                predicate = op.getPredicate()](Machine &m) {
    m[result] = {compare(predicate, m[lhs].bits, m[rhs].bits),
                 std::max(m[lhs].poison, m[rhs].poison)};
  });
}

template <typename DivisionOp>
static void buildDivision(DivisionOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op),
                lhs = builder.getSlot(op.getLhs()),
                rhs = builder.getSlot(op.getRhs()),
                floors = op.getRounding() == Rounding::Floor](Machine &m) {
    auto dividend = static_cast<int64_t>(m[lhs].bits);
    auto divisor = static_cast<int64_t>(m.use(m[rhs], "a divisor"));
    if (divisor == 0)
      return m.stop("division by zero");
    uint64_t quotient = divisor == -1 ? -m[lhs].bits
                        : floors ? llvm::divideFloorSigned(dividend, divisor)
                                 : dividend / divisor;
    m[result] = {std::is_same_v<DivisionOp, DivOp>
                     ? quotient
                     : m[lhs].bits - quotient * m[rhs].bits,
                 m[lhs].poison};
  });
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

static LogicalResult buildWhile(WhileOp op, StepBuilder &builder) {
  Label test = builder.getLabel(&op.getConditionRegion().front());
  Label end = builder.createLabel();
  if (failed(builder.buildRegion(op.getConditionRegion(),
                                 [&](Operation *condition) {
                                   emitJumpUnless(
                                       builder, condition->getOperand(0), end);
                                 })) ||
      failed(builder.buildRegion(op.getBodyRegion(),
                                 [&](Operation *) { builder.emitJump(test); })))
    return failure();
  builder.bind(end);
  return success();
}

static LogicalResult buildSwitchStatement(SwitchOp op, StepBuilder &builder) {
  std::map<uint64_t, Label> entries;
  for (auto [label, arm] : llvm::zip_equal(op.getLabels(), op.getArms()))
    entries[label] = builder.getLabel(&arm.front());
  Label otherwise = builder.createLabel();
  builder.emit([=, value = builder.getSlot(op.getValue())](Machine &m) {
    auto entry = entries.find(m.use(m[value], "the operand of a switch"));
    m.jump(entry == entries.end() ? otherwise : entry->second);
  });

  auto fallThrough = [](Operation *) {};
  for (Region &arm : op.getArms())
    if (failed(builder.buildRegion(arm, fallThrough)))
      return failure();
  builder.bind(otherwise);
  return builder.buildRegion(op.getDefaultArm(), fallThrough);
}

static void buildLeave(LeaveOp op, StepBuilder &builder) {
  builder.emitJump(builder.getLabelAfter(op.getTarget()));
}

static void buildCheck(CheckOp op, StepBuilder &builder) {
  builder.emit([condition = builder.getSlot(op.getCondition()),
                message = op.getMessage()](Machine &m) {
    if (!m.use(m[condition], "a condition"))
      m.stop(message);
  });
}

//===----------------------------------------------------------------------===//
// Nested functions, whose environment is the frame that declared them
//===----------------------------------------------------------------------===//

static LogicalResult buildNestedFunction(FuncOp op, StepBuilder &builder) {
  builder.emit([inner = builder.getSlots(op.getCaptureArguments()),
                outer = builder.getSlots(op.getCaptures())](Machine &m) {
    for (auto [to, from] : llvm::zip(inner, outer))
      m[to] = m.readFrame(m[StepBuilder::kEnvironment].bits, from);
  });
  return buildFunction(op, builder);
}

static LogicalResult buildCall(CallOp op, StepBuilder &builder) {
  FuncOp callee = op.lookupCallee();
  unsigned distance = 0;
  for (auto caller = op->getParentOfType<FuncOp>();
       caller != callee->getParentOfType<FuncOp>();
       caller = caller->getParentOfType<FuncOp>())
    ++distance;

  Slot environment = builder.getNamedSlot("prev.environment");
  builder.emit([=](Machine &m) {
    uint64_t frame = m.getFrameNumber();
    for (unsigned i = 0; i < distance; ++i)
      frame = m.readFrame(frame, StepBuilder::kEnvironment).bits;
    m[environment] = {frame};
  });
  return builder.emitCall(callee, builder.getSlots(op.getArguments()),
                          builder.getSlots(op->getResults()), environment);
}

void interp::registerPrevSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, PrevDialect *) {
    attachDefinition<FuncOp, buildNestedFunction>(context);
    attachDefinition<GlobalOp, buildGlobal, getGlobalSize>(context);
    attach<buildAddressOf, AddressOfOp>(context);
    attach<buildCall, CallOp>(context);
    attach<buildCallPointer, CallPointerOp>(context);
    attach<buildCast, CastOp>(context);
    attach<buildCheck, CheckOp>(context);
    attach<buildCmp, CmpOp>(context);
    attach<buildCopy, CopyOp>(context);
    attach<buildDel, DelOp>(context);
    attach<buildDivision<DivOp>, DivOp>(context);
    attach<buildDivision<RemOp>, RemOp>(context);
    attach<buildElement, ElementOp>(context);
    attach<buildField, FieldOp>(context);
    attach<buildFunctionPointer, FunctionPointerOp>(context);
    attach<buildIf, IfOp>(context);
    attach<buildLeave, LeaveOp>(context);
    attach<buildLoad, LoadOp>(context);
    attach<buildNew, NewOp>(context);
    attach<buildNothing, MayDivergeOp>(context);
    attach<buildScope, BlockOp, CompoundOp>(context);
    attach<buildStore, StoreOp>(context);
    attach<buildSwitchStatement, SwitchOp>(context);
    attach<buildVar, VarOp>(context);
    attach<buildWhile, WhileOp>(context);
    attach<buildZero, NullOp>(context);
  });
}
