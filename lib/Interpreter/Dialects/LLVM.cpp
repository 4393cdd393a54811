//===- LLVM.cpp - LLVM's memory and values --------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/Executor.h"
#include "Interpreter/TypeLayout.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using namespace mlir::LLVM;
using namespace prev::interp;

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

static void buildAlloca(AllocaOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op), site = builder.createSite(),
                count = builder.getSlot(op.getArraySize()),
                size = getSize(op.getElemType()),
                lifetime = getSlotLifetime(op)](Machine &m) {
    m[result] = m.allocateOnStack(
        site, llvm::SaturatingMultiply(m.use(m[count], "a size"), size),
        /*isZeroed=*/false, lifetime);
  });
}

static void buildLifetime(Operation *op, StepBuilder &builder) {
  builder.emit([address = builder.getSlot(op->getOperand(0))](Machine &m) {
    if (!m[address].poison)
      Executor::of(m).forgetContents(m[address],
                                     "it makes the memory undefined");
  });
}

static void buildStackSave(StackSaveOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op)](Machine &m) {
    m[result] = {Executor::of(m).getStackMark()};
  });
}

static void buildStackRestore(StackRestoreOp op, StepBuilder &builder) {
  builder.emit([mark = builder.getSlot(op.getPtr())](Machine &m) {
    Executor::of(m).restoreStack(m.use(m[mark], "a mark of the stack"));
  });
}

static uint64_t getGlobalSize(GlobalOp op) {
  return getSize(op.getGlobalType());
}

static LogicalResult buildGlobal(GlobalOp op, StepBuilder &builder) {
  uint64_t address = *builder.getAddress(op);
  if (op.getInitializerBlock())
    return builder.buildRegion(op.getInitializerRegion(), [&](Operation *exit) {
      builder.emit([address, value = builder.getSlot(exit->getOperand(0)),
                    transfer = Transfer(op.getGlobalType(), 1)](Machine &m) {
        transfer.store(m, value, {address});
      });
    });
  bool isFilled = op.getValue()
                      ? succeeded(emitContents(builder, *op.getValue(),
                                               op.getGlobalType(), address))
                      : op.getLinkage() != Linkage::External;
  if (isFilled)
    return success();
  return op.emitError("the interpreter has no initial value for '")
         << op.getSymName() << "'";
}

static LogicalResult buildAddressOf(AddressOfOp op, StepBuilder &builder) {
  return emitAddress(builder, builder.getSlot(op), op.getGlobalName());
}

//===----------------------------------------------------------------------===//
// Addresses and accesses
//===----------------------------------------------------------------------===//

namespace {
/// One index of a `getelementptr`: a constant distance, or a scaled value.
struct Stride {
  std::optional<Integer> index;
  int64_t distance;
};
} // namespace

static SmallVector<Stride> getStrides(GEPOp op, unsigned lane,
                                      StepBuilder &builder) {
  SmallVector<Stride> strides;
  Type type = LLVMArrayType::get(op.getElemType(), 0);
  for (auto index : op.getIndices()) {
    auto value = dyn_cast<Value>(index);
    Member member =
        getMember(type, value ? 1 : cast<IntegerAttr>(index).getInt());
    strides.push_back(
        {value ? std::optional(Integer(builder, value, lane)) : std::nullopt,
         static_cast<int64_t>(member.offset)});
    type = member.type;
  }
  return strides;
}

static void buildGEP(GEPOp op, StepBuilder &builder) {
  GEPNoWrapFlags flags = op.getNoWrapFlags();
  for (unsigned lane : llvm::seq(countLanes(op.getType())))
    builder.emit([result = Integer(builder, op, lane).getSlot(),
                  base = Integer(builder, op.getBase(), lane).getSlot(),
                  strides = getStrides(op, lane, builder),
                  isInBounds =
                      bitEnumContainsAll(flags, GEPNoWrapFlags::inbounds),
                  nusw = bitEnumContainsAll(flags, GEPNoWrapFlags::nusw),
                  nuw = bitEnumContainsAll(flags, GEPNoWrapFlags::nuw)](
                     Machine &m) {
      Word address = m[base];
      for (const Stride &stride : strides) {
        int64_t distance = stride.distance;
        bool overflows = false;
        if (stride.index) {
          address.poison = std::max(address.poison, stride.index->getPoison(m));
          overflows = llvm::MulOverflow(
              stride.index->read(m).sextOrTrunc(64).getSExtValue(), distance,
              distance);
        }
        uint64_t from = std::exchange(address.bits, address.bits + distance);
        if (address.poison || (distance == 0 && !overflows))
          continue;
        bool carries = address.bits < from;
        if (isInBounds && (overflows || !m.staysInBounds(from, address.bits)))
          address.poison =
              m.makeFlaw("it is 'inbounds', but leaves its object");
        else if ((nusw && (overflows || carries != (distance < 0))) ||
                 (nuw && carries))
          address.poison = m.makeFlaw("it must not wrap, but does");
      }
      m[result] = address;
    });
}

static void buildLoad(LoadOp op, StepBuilder &builder) {
  builder.emit(
      [result = builder.getSlot(op), address = builder.getSlot(op.getAddr()),
       transfer = Transfer(op.getType(), op.getAlignment())](Machine &m) {
        transfer.load(m, result, m[address]);
      });
}

static void buildStore(StoreOp op, StepBuilder &builder) {
  builder.emit(
      [value = builder.getSlot(op.getValue()),
       address = builder.getSlot(op.getAddr()),
       transfer = Transfer(op.getValue().getType(), op.getAlignment())](
          Machine &m) { transfer.store(m, value, m[address]); });
}

/// `memset`, `memcpy` and `memmove` take a target, a source and a size.
static void buildBlockOperation(Operation *op, StepBuilder &builder) {
  builder.emit([slots = builder.getSlots(op->getOperands()),
                fills = isa<MemsetOp>(op),
                mayOverlap = isa<MemmoveOp>(op)](Machine &m) {
    uint64_t size = m.use(m[slots[2]], "a size");
    if (fills)
      m.fill(m[slots[0]], m[slots[1]], size);
    else
      m.copy(m[slots[0]], m[slots[1]], size, mayOverlap);
  });
}

//===----------------------------------------------------------------------===//
// Values
//===----------------------------------------------------------------------===//

static ArrayRef<Slot> getMemberSlots(ArrayRef<Slot> slots, Type type,
                                     ArrayRef<int64_t> position) {
  for (int64_t index : position) {
    Member member = getMember(type, index);
    type = member.type;
    slots = slots.slice(member.firstSlot, *countSlots(type));
  }
  return slots;
}

static void buildExtract(ExtractValueOp op, StepBuilder &builder) {
  Value whole = op.getContainer();
  builder.emitCopy(builder.getSlots(op.getResult()),
                   getMemberSlots(builder.getSlots(whole), whole.getType(),
                                  op.getPosition()));
}

static void buildInsert(InsertValueOp op, StepBuilder &builder) {
  buildIdentity(op, builder);
  builder.emitCopy(getMemberSlots(builder.getSlots(op.getResult()),
                                  op.getType(), op.getPosition()),
                   builder.getSlots(op.getValue()));
}

static void buildFreeze(FreezeOp op, StepBuilder &builder) {
  builder.emit([from = builder.getSlots(op.getVal()),
                to = builder.getSlots(op.getResult())](Machine &m) {
    for (auto [target, source] : llvm::zip(to, from))
      m[target] = {m[source].bits};
  });
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

static LogicalResult buildIntrinsicCall(CallIntrinsicOp op, StepBuilder &) {
  if (op.getIntrin() == "llvm.sideeffect")
    return success();
  return op.emitError("the interpreter cannot run '") << op.getIntrin() << "'";
}

static void buildAssume(AssumeOp op, StepBuilder &builder) {
  builder.emit([condition = builder.getSlot(op.getCond())](Machine &m) {
    if (!m.use(m[condition], "an assumption"))
      m.fault("an assumption is false");
  });
}

void prev::interp::registerLLVMSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, LLVMDialect *) {
    attachDefinition<GlobalOp, buildGlobal, getGlobalSize>(context);
    attach<buildAddressOf, AddressOfOp>(context);
    attach<buildAlloca, AllocaOp>(context);
    attach<buildAssume, AssumeOp>(context);
    attach<buildBlockOperation, MemcpyOp, MemmoveOp, MemsetOp>(context);
    attach<buildBranch, BrOp>(context);
    attach<buildConditionalBranch, CondBrOp>(context);
    attach<buildExtract, ExtractValueOp>(context);
    attach<buildFreeze, FreezeOp>(context);
    attach<buildGEP, GEPOp>(context);
    attach<buildIdentity, AddrSpaceCastOp, ExpectOp, ExpectWithProbabilityOp>(
        context);
    attach<buildInsert, InsertValueOp>(context);
    attach<buildIntrinsicCall, CallIntrinsicOp>(context);
    attach<buildLoad, LoadOp>(context);
    attach<buildLifetime, LifetimeEndOp, LifetimeStartOp>(context);
    attach<buildNothing, DbgDeclareOp, DbgLabelOp, DbgValueOp,
           NoAliasScopeDeclOp>(context);
    attach<buildPoison, PoisonOp, UndefOp>(context);
    attach<buildStackRestore, StackRestoreOp>(context);
    attach<buildStackSave, StackSaveOp>(context);
    attach<buildStore, StoreOp>(context);
    attach<buildSwitch, SwitchOp>(context);
    attach<buildUnreachable, Trap, UnreachableOp>(context);
    attach<buildZero, ZeroOp>(context);
  });
}
