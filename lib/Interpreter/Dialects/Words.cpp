//===- Words.cpp - The meaning of untyped memory and calls ----------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/Executor.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

static uint64_t getDataSize(DataOp op) { return op.getSize(); }

static LogicalResult buildData(DataOp op, StepBuilder &builder) {
  uint64_t address = *builder.getAddress(op);
  if (auto text = dyn_cast_if_present<StringAttr>(op.getContentsAttr())) {
    builder.emit([=](Machine &m) {
      for (auto [index, byte] : llvm::enumerate(text.getValue().bytes()))
        m.store({byte}, {address + index}, /*size=*/1, /*alignment=*/1);
    });
    return success();
  }
  FailureOr<uint64_t> base =
      op.getBase() ? builder.getAddress(builder.lookUp(*op.getBase())) : 0;
  if (succeeded(base))
    builder.emit(
        [address,
         word = *base + cast<IntegerAttr>(op.getContentsAttr()).getInt()](
            Machine &m) { m.store({word}, {address}, kCellSize, 1); });
  return base;
}

template <typename AddressOp>
static LogicalResult buildAddress(AddressOp op, StepBuilder &builder) {
  return emitAddress(builder, builder.getSlot(op), op.getSymbol());
}

template <typename AccessOp>
static void buildAccess(AccessOp op, StepBuilder &builder) {
  constexpr bool kLoads = std::is_same_v<AccessOp, LoadWordOp>;
  std::optional<Slot> index;
  if (op.getIndex())
    index = builder.getSlot(op.getIndex());
  builder.emit(
      [index, base = builder.getSlot(op.getAddress()),
       value = builder.getSlot(kLoads ? Value(op->getResult(0))
                                      : op->getOperand(0))](Machine &m) {
        Word address = m[base];
        if (index)
          address.bits += kCellSize * m.use(m[*index], "an index");
        if (kLoads)
          m[value] = m.load(address, kCellSize, /*alignment=*/1);
        else
          m.store(m[value], address, kCellSize, /*alignment=*/1);
      });
}

static void buildWordCall(CallIndirectOp op, StepBuilder &builder) {
  emitCallThrough(builder, op.getCallee(), op.getArguments(), op->getResults());
}

static LogicalResult buildTry(TryOp op, StepBuilder &builder) {
  Slot kind = builder.getSlot(op.getKind());
  Slot payload = builder.getSlot(op.getPayload());
  builder.emit([=, caught = builder.getLabelAfter(op)](Machine &m) {
    Executor::of(m).enterTry(caught, kind, payload);
  });
  return builder.buildRegion(op.getRegion(), [&](Operation *) {
    builder.emit([=](Machine &m) {
      Executor::of(m).leaveTry();
      m[kind] = m[payload] = {};
    });
  });
}

static LogicalResult buildThrow(ThrowOp op, StepBuilder &builder) {
  return builder.emitCall(builder.lookUp(kThrowSymbol),
                          builder.getSlots(op.getOperands()), {});
}

void interp::registerWordSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, PrevDialect *) {
    attachDefinition<DataOp, buildData, getDataSize>(context);
    attach<buildAccess<LoadWordOp>, LoadWordOp>(context);
    attach<buildAccess<StoreWordOp>, StoreWordOp>(context);
    attach<buildAddress<DataAddressOp>, DataAddressOp>(context);
    attach<buildAddress<FunctionAddressOp>, FunctionAddressOp>(context);
    attach<buildThrow, ThrowOp>(context);
    attach<buildTry, TryOp>(context);
    attach<buildWordCall, CallIndirectOp>(context);
  });
}
